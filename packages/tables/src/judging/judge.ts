import { excerpt, expectOptions, wrongType, type FieldIssue, type IssueCode, type IssueParams } from '@heddle/core';
import { note, type KnownValues, type ReadOptions } from '../options.js';
import type { Flaw, Path, Records, Request, Wanted } from '../records.js';
import type { FailedRow, Row, TableForm, TableIssue } from '../types.js';
import { distinctKeys, KeyIndex, type Key } from './distinct.js';
import { doubtsAbout, type Doubt } from './doubtful-numbers.js';
import { FormFields } from './form-fields.js';

type Values = Record<string, unknown>;
type Found = FieldIssue<string | number>;

/** A value as a text, which two values share if they are the same. A missing one is empty. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  return typeof value === 'object'
    ? JSON.stringify(value, (_, part: unknown) =>
        typeof part === 'bigint' ? `${part}n` : part instanceof Set || part instanceof Map ? [...part] : part,
      )
    : (value as number | bigint | boolean).toString();
}

/** A `Set` often comes from another file or a database, where the same key has the other type. */
function isKnown(known: KnownValues, value: unknown, text: string): boolean {
  const answer: unknown = known.has(value as never);
  // A promise is truthy, and would pass.
  if (typeof answer !== 'boolean') throw wrongType('what has gives', 'a boolean', answer);
  return (
    answer || (known instanceof Set && (known.has(text) || (String(Number(text)) === text && known.has(Number(text)))))
  );
}

/** Judges the rows of one table: by the form, for repeats and against known values. */
export class Judge implements Request {
  readonly names: readonly string[];
  readonly judgesSpelling: boolean;
  readonly #fields: FormFields;
  readonly #index: KeyIndex;
  readonly #file: number;
  readonly #references: [name: string, known: KnownValues][];
  /** The columns of each key, and all that are wanted in order. Both are known once the header is. */
  #keys: (readonly string[])[] = [];
  #order: string[] = [];
  #doubts: readonly Doubt[] | undefined;

  constructor(
    readonly form: TableForm | undefined,
    private readonly options: ReadOptions,
  ) {
    const { distinct = [], references = {} } = options;
    this.#fields = new FormFields(form);
    this.#index = distinct instanceof KeyIndex ? distinct : (distinctKeys(distinct as Key[]) as KeyIndex);
    this.#file = this.#index.files.push(options.name) - 1;
    expectOptions(references, 'references');
    this.#references = Object.entries(references);
    for (const [name, known] of this.#references)
      if (typeof (Object(known) as Partial<KnownValues>).has !== 'function')
        throw wrongType(`references.${name}`, 'a Set', known);
    const keyNames = this.#index.keys.flatMap((key) => (typeof key === 'string' ? [key, ...key.split(',')] : key));
    this.names = [...Object.keys(form?.shape ?? {}), ...keyNames, ...Object.keys(references)];
    this.judgesSpelling = form !== undefined && !this.#fields.converts;
  }

  /** A key such as `a,b` is a compound one, unless that very name is there. */
  readonly wanted = (spellingOf: (name: string) => string | undefined): Wanted[] => {
    // A check on a column must not rename it in the value.
    const keyFor = (name: string): string =>
      this.#fields.has(name) || this.options.otherColumns === false ? name : (spellingOf(name) ?? name);
    const namesIn = (key: Key): readonly string[] =>
      typeof key !== 'string'
        ? key
        : (spellingOf(key) ?? this.#fields.has(key))
          ? [key]
          : key.split(',').map((name) => name.trim());
    this.#keys = this.#index.keys.map((key) => namesIn(key).map(keyFor));
    for (const reference of this.#references) reference[0] = keyFor(reference[0]);
    const others = new Set(this.compared);
    const wanted = [
      ...this.#fields.wanted(),
      ...[...others].flatMap((name) =>
        this.#fields.has(name) ? [] : { name, isOptional: false, mayPassUnseen: true },
      ),
    ];
    this.#order = wanted.map(({ name }) => name);
    return wanted;
  };

  /** The columns that are compared with those of other rows. */
  get compared(): string[] {
    return [...this.#keys.flat(), ...this.#references.map(([name]) => name)];
  }

  /** The verdict on the current row. */
  rowOf(records: Records): Row<unknown> {
    const { flaw } = records;
    return flaw ? this.#failed(records, [this.#brokenBy(flaw)]) : this.verdictOn(records, records.read(), this.form);
  }

  /** The same for a sound row, of which only these values are left to judge, by this form. */
  verdictOn(records: Records, input: Values, form: TableForm | undefined): Row<unknown> {
    const { line } = records;
    const parsed = form?.parse(input);
    const value = parsed ? parsed.value : input;
    let issues = parsed?.issues;
    if (this.#keys.length + this.#references.length > 0)
      issues = this.#compare(input, value as Values | undefined, line, issues);
    const doubts = (this.#doubts ??= this.form ? doubtsAbout(this.form, records.delimiter) : []);
    if (doubts.length > 0) this.#doubtNumbers(doubts, input, line, issues);
    if (issues) return this.#failed(records, this.#placed(issues, input, records));
    return this.options.raw ? { line, ok: true, value, raw: records.raw } : { line, ok: true, value };
  }

  #failed(records: Records, issues: TableIssue[]): FailedRow {
    const { line, text, flaw } = records;
    return this.options.raw
      ? { line, ok: false, issues, text, cells: flaw ? undefined : records.cells() }
      : { line, ok: false, issues, text };
  }

  #brokenBy({ code, params, message, line, column, text }: Flaw): TableIssue {
    return { ...this.#issueOf(code, params, message, []), line, column, text };
  }

  #issueOf(code: IssueCode, params: IssueParams, message: string, path: Path): Found {
    const issue = { message, index: 0, code, params, path };
    const own = this.form?.messages?.[code];
    return own === undefined ? issue : { ...issue, message: typeof own === 'string' ? own : own(issue) };
  }

  /** An issue counts in the text after `trim`, and its place in the file. */
  #placed(issues: readonly Found[], input: Values, records: Records): TableIssue[] {
    const placed = new Array<TableIssue>(issues.length);
    for (let i = 0; i < issues.length; i++) {
      const { message, index, expected, code, params, path } = issues[i]!;
      let given: unknown = input;
      for (const key of path) given = (given as Values | undefined)?.[key];
      const whole = typeof given === 'object' || typeof given === 'function' ? '' : textOf(given);
      const text = this.#fields.judged(path[0] as string, whole);
      const { line, column } = records.placeOf(
        path,
        text.length === whole.length ? index : index + whole.indexOf(text),
      );
      placed[i] = expected
        ? { message, index, expected, code, params, path, line, column, text }
        : { message, index, code, params, path, line, column, text };
    }
    return placed;
  }

  /** Adds the issues of repeated and unknown values to those of the form. */
  #compare(input: Values, values: Values | undefined, line: number, issues: Found[] | undefined): Found[] | undefined {
    let all = issues;
    for (let key = 0; key < this.#keys.length; key++) {
      const names = this.#keys[key]!;
      const texts = new Array<string>(names.length);
      for (let i = 0; i < names.length; i++) texts[i] = textOf(this.#valueOf(names[i]!, input, values));
      const first = texts.some(Boolean) && this.#index.meet(key, texts, this.#file, line);
      if (first) all = this.#among(all, this.#repeat(names, texts, first));
    }
    for (const [name, known] of this.#references) {
      const value = this.#valueOf(name, input, values);
      const [text, file] = [textOf(value), known.name];
      if (text === '' || issues?.some(({ path }) => path[0] === name) || isKnown(known, value, text)) continue;
      const message = `${excerpt(text)} is not ${file === undefined ? 'a known value' : `in ${file}`}`;
      all = this.#among(
        all,
        this.#issueOf('references', file === undefined ? { text } : { text, file }, message, [name]),
      );
    }
    return all;
  }

  #valueOf(name: string, input: Values, values: Values | undefined): unknown {
    return values && this.#fields.converts && this.#fields.has(name) ? values[name] : this.#fields.valueOf(name, input);
  }

  #repeat(names: readonly string[], texts: readonly string[], first: { file: number; line: number }): Found {
    const { line } = first;
    const file = first.file === this.#file ? undefined : (this.#index.files[first.file] ?? `table ${first.file + 1}`);
    const message = `repeats ${texts.map(excerpt).join(', ')} from ${file === undefined ? 'line ' : `${file}:`}${line}`;
    return this.#issueOf(
      'distinct',
      { names, text: texts.join(', '), line, ...(file !== undefined && { file }) },
      message,
      names.slice(0, 1),
    );
  }

  /** The issues with one more, after the others of its field. */
  #among(issues: Found[] = [], issue: Found): Found[] {
    const rankOf = ({ path }: Found): number => this.#order.indexOf(path[0] as string);
    return [...issues, issue].sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Notes the first number of the table that may have been meant otherwise than it is read. */
  #doubtNumbers(doubts: readonly Doubt[], input: Values, line: number, issues: readonly Found[] = []): void {
    for (const { name, noteOn } of doubts) {
      const given = input[name];
      if (typeof given !== 'string' || issues.some(({ path }) => path[0] === name)) continue;
      const message = noteOn(this.#fields.judged(name, given));
      if (message === undefined) continue;
      this.#doubts = [];
      note(this.options, 'number', message, line);
      return;
    }
  }
}
