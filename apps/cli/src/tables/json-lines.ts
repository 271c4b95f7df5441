import { countChars } from '../encoding/count-chars.js';
import { faultInJson } from '../input/json-fault.js';
import { linesOf, type Piece } from '../input/lines.js';
import { failureAt } from '../terminal/failure.js';
import { lacking } from '../../../../packages/tables/src/columns.js';
import type { Opened } from './head.js';
import { membersOf, offsetInString } from './json-members.js';
import type { Flaw, Position, Records, Wanted } from '../../../../packages/tables/src/records.js';

/** The objects of JSON Lines. Their values are read as `fields` reads them. */
class JsonLines implements Records {
  line = 0;
  flaw: Flaw | undefined;
  /** The keys of the first object. */
  keys: string[] | undefined;
  /** For each field, whether any object has had it. */
  readonly hasMet: boolean[];
  #lines: readonly Piece[] = [];
  #next = 0;
  #json = '';
  #object: Record<string, unknown> = {};
  #members: ReturnType<typeof membersOf> | undefined;

  constructor(private readonly names: readonly string[]) {
    this.hasMet = names.map(() => false);
  }

  push(lines: readonly Piece[]): void {
    [this.#lines, this.#next] = [lines, 0];
  }

  next(): boolean {
    while (this.#next < this.#lines.length) {
      const { text, line } = this.#lines[this.#next++]!;
      if (text.trim() === '') continue;
      [this.#json, this.line, this.#members] = [text, line, undefined];
      this.flaw = this.#parse();
      return true;
    }
    return false;
  }

  textOf(field: number): string | undefined {
    const name = this.names[field]!;
    if (!Object.hasOwn(this.#object, name)) return '';
    this.hasMet[field] = true;
    const value = this.#object[name] as string | number | boolean | object | null;
    if (typeof value === 'object') return value === null ? '' : undefined;
    const text = String(value);
    return typeof value === 'number' && (/[eI]/.test(text) || /[\d.]{16}/.test(this.#json))
      ? this.#exact(name, text)
      : text;
  }

  placeOf(field: number, index: number): Position {
    const json = this.#json;
    const [from, to] = this.#boundsOf(this.names[field]!) ?? [0, 0];
    return this.#placeAt(to > 0 && json[from] === '"' ? offsetInString(json, from, index) : Math.min(from + index, to));
  }

  /** The file's own spelling of a number, where JavaScript's would have lost digits or gained an exponent. */
  #exact(name: string, text: string): string {
    const own = this.#json.slice(...this.#boundsOf(name)!);
    const digitsOf = (number: string): string => /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ''))?.[0] ?? '';
    return text.includes('e') || digitsOf(own) !== digitsOf(text) ? own : text;
  }

  #boundsOf(name: string): readonly [number, number] | undefined {
    return (this.#members ??= membersOf(this.#json)).get(name);
  }

  #placeAt(offset: number): Position {
    return { line: this.line, column: countChars(this.#json, 0, offset) + 1 };
  }

  #parse(): Flaw | undefined {
    const text = this.#json;
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      const { cause, offset } = faultInJson(text);
      return { ...this.#placeAt(offset), code: 'json', message: `the line is not valid JSON: ${cause}`, text };
    }
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return { ...this.#placeAt(0), code: 'json', message: 'the line is not a JSON object', text };
    this.#object = value as Record<string, unknown>;
    this.keys ??= Object.keys(value);
    return undefined;
  }
}

/** Gives the same cursor each time that it has more lines. A field that no line has is an error, as a column is. */
export async function* jsonLinesOf({ name, head, rest }: Opened, wanted: readonly Wanted[]): AsyncGenerator<Records> {
  const records = new JsonLines(wanted.map((field) => field.name));
  const chunks = (async function* () {
    yield head;
    yield* rest;
  })();
  for await (const lines of linesOf({ name, chunks })) {
    records.push(lines);
    yield records;
  }
  const missing = wanted.flatMap((field, i) => (field.mayPassUnseen && !records.hasMet[i] ? field.name : []));
  if (missing.length > 0 && records.keys) throw failureAt(name, lacking('field', missing, records.keys));
}
