import { excerpt, type Issue } from '@heddle/core';
import type { Records } from '../../../../packages/tables/src/records.js';
import type { Table } from '../tables/table.js';
import { reportFailure, warn } from '../terminal/failure.js';
import { FirstSeen } from '../../../../packages/tables/src/judging/first-seen.js';
import { issuesOfNoText, type Field } from './plan.js';
import type { Fault, Report, Totals } from './report.js';
import { DOUBTFUL_NUMBER, Skimmer } from './skimmer.js';

/** Output is written after at most so many records, however much input is at hand. */
const BATCH = 4096;
const IS_DOUBTFUL = new RegExp(`^${DOUBTFUL_NUMBER}$`);
const NO_ISSUES: readonly Issue[] = [];

/** How to judge, besides the fields. */
export interface Manner {
  readonly report: Report;
  readonly hasNames: boolean;
  /** Makes the values that count as equal under `--distinct` the same. */
  readonly fold: ((text: string) => string) | undefined;
  /** Whether a quote that is left open is an error, rather than a fault like any other. */
  readonly failsOnQuote: boolean;
}

/** Judges the records of one file after another. Values are distinct across all of them. */
export class Judge {
  readonly totals: Totals;
  readonly #seen: (FirstSeen | undefined)[];
  readonly #files: string[] = [];
  #file = '';
  #hasDoubted = false;
  #skimmer: Skimmer | undefined;

  constructor(
    private readonly fields: readonly Field[],
    private readonly manner: Manner,
  ) {
    this.totals = { records: 0, failedRecords: 0, broken: 0, failed: fields.map(() => 0) };
    this.#seen = fields.map(({ isDistinct }) => (isDistinct ? new FirstSeen() : undefined));
  }

  /** Turns to another file. */
  begin(file: string): void {
    this.#files.push((this.#file = file));
    this.#hasDoubted = false;
    this.#skimmer = undefined;
  }

  /** Judges some records. Gives true if there may be more at hand. */
  run(records: Records): boolean {
    const { totals, fields } = this;
    const mayHaveCommas = records.delimiter === ';';
    if (records.delimiter !== undefined) this.#skimmer ??= new Skimmer(records as Table, fields);
    for (let left = BATCH; left > 0; left--) {
      totals.records += this.#skimmer?.skim() ?? 0;
      if (!records.next()) return false;
      totals.records++;
      let hasFailed = this.#isBroken(records);
      for (let i = hasFailed ? fields.length : 0; i < fields.length; i++) {
        const { check, ifEmpty } = fields[i]!;
        const text = records.textOf(i);
        let issues = NO_ISSUES;
        if (text === undefined) issues = issuesOfNoText();
        else if (text === '') issues = ifEmpty;
        else if (check && !check.test(text)) issues = check.check(text).issues;
        else if (mayHaveCommas && text.at(-4) === '.' && !this.#hasDoubted) this.#doubtPoint(records, i, text);
        for (let k = 0; k < issues.length; k++) this.#report(records, i, text ?? '', issues[k]!);
        if ((this.#seen[i] && text && this.#isRepeat(records, i, text)) || issues.length > 0) {
          totals.failed[i]!++;
          hasFailed = true;
        }
      }
      if (hasFailed) totals.failedRecords++;
    }
    return true;
  }

  #isBroken({ flaw }: Records): boolean {
    if (!flaw) return false;
    this.totals.broken++;
    if (flaw.code === 'quote' && this.manner.failsOnQuote) reportFailure(`${this.#file}:${flaw.line}: ${flaw.message}`);
    else this.manner.report.add({ ...flaw, file: this.#file, field: undefined, index: 0 });
    return true;
  }

  #isRepeat(records: Records, i: number, text: string): boolean {
    const seen = this.#seen[i]!.meet(this.manner.fold?.(text) ?? text, this.#files.length - 1, records.line);
    if (!seen) return false;
    const first = { file: this.#files[seen.file]!, line: seen.line };
    const place = seen.file === this.#files.length - 1 ? `line ${first.line}` : `${first.file}:${first.line}`;
    this.#report(records, i, text, {
      code: 'distinct',
      message: `repeats ${excerpt(text)} from ${place}`,
      index: 0,
      first,
    });
    return true;
  }

  #report(
    records: Records,
    i: number,
    text: string,
    issue: Omit<Fault, 'file' | 'line' | 'column' | 'field' | 'text'>,
  ): void {
    const { index, code, message, expected, first } = issue;
    const { line, column } = records.placeOf(i, index);
    const field = this.manner.hasNames ? this.fields[i]!.name : undefined;
    this.manner.report.add({ file: this.#file, line, column, field, text, index, code, message, expected, first });
  }

  /** Semicolons are the mark of a spreadsheet with decimal commas, to which `1.500` is 1500. Says so if that would fail. */
  #doubtPoint(records: Records, i: number, text: string): void {
    const { name, check } = this.fields[i]!;
    if (!check || !IS_DOUBTFUL.test(text)) return;
    const whole = text.replace('.', '');
    if (!check.check(whole).issues.some(({ code, params }) => code === 'decimal' && params.locale === undefined))
      return;
    this.#hasDoubted = true;
    const advice = `If it means ${whole}, which fails, give the rule a locale, such as "de".`;
    warn(`${this.#file}:${records.line}: ${name}: ${excerpt(text)} is read as ${Number(text)}. ${advice}`);
  }
}
