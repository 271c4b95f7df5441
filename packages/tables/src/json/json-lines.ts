import { excerpt } from '@heddle/core';
import { absence, lacking } from '../columns.js';
import { RowReader } from '../csv/row-reader.js';
import { note, type ReadOptions } from '../options.js';
import {
  blankRow,
  columnAt,
  unreadable,
  type Flaw,
  type Path,
  type Position,
  type Records,
  type Request,
  type Wanted,
} from '../records.js';
import { offsetInString, scanJson } from './scan.js';

type Values = Record<string | number, unknown>;

/** Whether a line may have a number that JavaScript would round, or would spell with an exponent. */
const MAY_BE_INEXACT = /[:,[]\s*-?(?:[\d.]{16}|0\.0{6}|[\d.]{1,15}[eE])/;

/** Deeper values get no place of their own, since each would cost as much as its path is long. */
const MAX_DEPTH = 100;

const digitsOf = (number: string): string => /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ''))?.[0] ?? '';

/** The objects of JSON Lines. */
export class JsonLines implements Records {
  readonly top = '';
  flaw: Flaw | undefined;
  readonly #lines: RowReader;
  /** The wanted fields that no object has had so far. */
  #unmet: readonly Wanted[] | undefined;
  #names = new Set<string>();
  /** The keys of the first object. */
  #keys: string[] | undefined;
  #json = '';
  #object: Values = {};
  #bounds: Map<string, [from: number, to: number]> | undefined;
  #hasNoted = false;

  constructor(
    private readonly request: Request,
    private readonly options: ReadOptions,
  ) {
    this.#lines = new RowReader({ delimiter: '\n', quote: 'none', comment: options.comment });
  }

  get line(): number {
    return this.#lines.line;
  }

  get text(): string {
    return this.#json;
  }

  get raw(): string {
    return this.#lines.raw;
  }

  push(chunk: string, isLast: boolean): void {
    this.#lines.push(chunk, isLast);
  }

  next(): boolean {
    const lines = this.#lines;
    do if (!lines.next()) return false;
    while (lines.isBlank());
    this.#json = lines.cell(0);
    this.#bounds = undefined;
    this.flaw = this.#parse();
    if (!this.#unmet) this.#begin();
    if (!this.flaw && this.#unmet!.some(({ name }) => Object.hasOwn(this.#object, name)))
      this.#unmet = this.#unmet!.filter(({ name }) => !Object.hasOwn(this.#object, name));
    return true;
  }

  /** A field that no line has is an error, as a column is. */
  end(): void {
    const [unmet = [], keys] = [this.#unmet, this.#keys];
    if (!keys) return;
    const missing = unmet.flatMap(({ name, mayPassUnseen }) => (mayPassUnseen ? name : []));
    if (missing.length > 0) throw unreadable(lacking('field', missing, keys));
    const absent = unmet.flatMap(({ name, isOptional }) => (isOptional ? name : []));
    const unread = keys.filter((key) => !this.#names.has(key));
    if (absent.length > 0 && unread.length > 0) note(this.options, 'absent', absence('field', absent, unread));
  }

  read(): Values {
    if (MAY_BE_INEXACT.test(this.#json)) this.#keepDigits();
    const object = this.#object;
    // With only failures to give, nobody sees the value.
    if (this.options.otherColumns !== false || this.options.failuresOnly) return object;
    const values = blankRow(this.#names.has('__proto__') && Object.hasOwn(object, '__proto__'));
    for (const name of this.#names) if (Object.hasOwn(object, name)) values[name] = object[name];
    return values;
  }

  cells(): undefined {
    return undefined;
  }

  /** A value that is missing stands where the list or object that lacks it does. */
  placeOf(path: Path, index: number): Position {
    const [json, bounds] = [this.#json, this.#scan()];
    const [from, to] = bounds.get(JSON.stringify(path)) ?? [];
    if (from === undefined) return this.placeOf(path.slice(0, -1), 0);
    return this.#placeAt(json[from] === '"' ? offsetInString(json, from, index) : Math.min(from + index, to!));
  }

  #begin(): void {
    this.#unmet = this.request.wanted((name) => (Object.hasOwn(this.#object, name) ? name : undefined));
    this.#names = new Set(this.#unmet.map(({ name }) => name));
    this.options.onLayout?.({
      columns: [],
      header: '',
      fields: Object.fromEntries([...this.#names].map((name) => [name, undefined])),
    });
  }

  /** Of two members with one key the last counts, as in `JSON.parse`. */
  #scan(): Map<string, [number, number]> {
    if (this.#bounds) return this.#bounds;
    const bounds = (this.#bounds = new Map<string, [number, number]>());
    scanJson(this.#json, (path, from, to) => path.length <= MAX_DEPTH && bounds.set(JSON.stringify(path), [from, to]));
    return bounds;
  }

  /** Puts the file's own spelling in place of each number that has lost digits, or that would be judged with an exponent. */
  #keepDigits(): void {
    for (const [key, [from, to]] of this.#scan()) {
      if (!/[-\d]/.test(this.#json.charAt(from))) continue;
      const [path, own] = [JSON.parse(key) as Path, this.#json.slice(from, to)];
      const parent = path.slice(0, -1).reduce((outer, step) => Object(outer[step]) as Values, this.#object);
      const [last, spelt] = [path.at(-1)!, String(Number(own))];
      if (!Object.hasOwn(parent, last) || parent[last] !== Number(own)) continue;
      const isRounded = digitsOf(own) !== digitsOf(spelt);
      if (isRounded || (this.request.judgesSpelling && spelt.includes('e') && this.#names.has(String(path[0]))))
        parent[last] = own;
      if (!isRounded || this.#hasNoted || this.options.otherColumns === false) continue;
      this.#hasNoted = true;
      note(
        this.options,
        'digits',
        `${excerpt(own)} has more digits than a number holds, so such numbers are kept as text.`,
        this.line,
      );
    }
  }

  #placeAt(offset: number): Position {
    return { line: this.line, column: columnAt(this.#json, 0, offset) };
  }

  #parse(): Flaw | undefined {
    const text = this.#json;
    const flaw = (offset: number, message: string): Flaw => ({
      ...this.#placeAt(offset),
      code: 'json',
      message,
      params: {},
      text,
    });
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      const fault = scanJson(text);
      if (!fault) throw error;
      return flaw(fault.offset, `the line is not valid JSON: ${fault.cause}`);
    }
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return flaw(0, 'the line is not a JSON object');
    this.#object = value as Values;
    this.#keys ??= Object.keys(value);
    return undefined;
  }
}
