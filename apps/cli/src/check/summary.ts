import { excerpt } from '@heddle/core';
import { print, printJson } from '../output/stdout.js';
import { paint, printable } from '../terminal/style.js';
import { messageOf, type Fault, type Report } from './report.js';

const SHOWN = 5;
/** A plugin's messages may all differ, so only the first so many reasons of a field are told apart. */
const MAX_REASONS = 1000;

interface Reason {
  readonly file: string;
  readonly example: Fault;
  count: number;
}

/** What is known of one field, or of the broken rows. */
interface Tally {
  readonly reasons: Map<string, Reason>;
  failed: number;
  /** Whether any file has had it. */
  isFound: boolean;
}

const grouped = (count: number): string => count.toLocaleString('en');

/** A message without the part that belongs to one value. */
function reasonOf(fault: Fault): string {
  const [{ code, params }, message] = [fault, messageOf(fault)];
  if (code === 'references') return `is not in ${params.file as string}`;
  if (code === 'distinct') return 'repeats an earlier value';
  const cut = code === 'unexpected' ? message.lastIndexOf(', but found "') : -1;
  return cut < 0 ? message : message.slice(0, cut);
}

/** Counts faults by field and reason, and prints the commonest at the end. Plain lines are one field with no name. */
export class Summary implements Report {
  readonly #tallies = new Map<string | undefined, Tally>();
  #failed = 0;

  constructor(
    private readonly isTable: boolean,
    private readonly asJson: boolean,
  ) {
    if (!isTable) this.#tallyOf(undefined).isFound = true;
  }

  expect(fields: readonly string[], areFound: boolean): void {
    for (const field of fields) this.#tallyOf(field).isFound ||= areFound;
  }

  add(file: string, faults: readonly Fault[]): void {
    this.#failed++;
    let last: Tally | undefined;
    for (const fault of faults) {
      const tally = this.#tallyOf(fault.path[0] as string | undefined);
      if (tally !== last) (last = tally).failed++;
      const key = reasonOf(fault);
      const reason = tally.reasons.get(key);
      if (reason) reason.count++;
      else if (tally.reasons.size < MAX_REASONS) tally.reasons.set(key, { file, example: fault, count: 1 });
    }
  }

  end(count: number): void {
    // A summary of nothing would read as if all were well.
    if (count === 0 && process.exitCode === 2) return;
    const broken = this.isTable ? (this.#tallies.get(undefined)?.failed ?? 0) : 0;
    for (const [field, tally] of [...this.#tallies].sort(
      ([a], [b]) => Number(a === undefined) - Number(b === undefined),
    )) {
      const reasons = [...tally.reasons].sort(([, a], [, b]) => b.count - a.count);
      const total = field === undefined ? count : count - broken;
      if (this.asJson)
        printJson({ field, total, failed: tally.failed, reasons: reasons.slice(0, SHOWN).map(reasonAsJson) });
      else this.#print(field, tally, reasons);
    }
    if (this.asJson) return;
    const verdict = this.#failed > 0 ? paint.hit(`${grouped(this.#failed)} failed`) : 'none failed';
    print(`${grouped(count)} ${this.isTable ? 'row' : 'line'}${count === 1 ? '' : 's'}, ${verdict}\n`);
  }

  #tallyOf(field: string | undefined): Tally {
    let tally = this.#tallies.get(field);
    if (!tally) this.#tallies.set(field, (tally = { reasons: new Map(), failed: 0, isFound: false }));
    return tally;
  }

  #print(field: string | undefined, { failed, isFound }: Tally, reasons: [string, Reason][]): void {
    const title = paint.name(printable(field ?? (this.isTable ? '(broken rows)' : '(lines)')));
    print(`${title}: ${failed > 0 ? `${grouped(failed)} failed` : isFound ? 'ok' : 'absent'}\n`);
    for (const [message, { count, file, example }] of reasons.slice(0, SHOWN)) {
      const place = paint.place(`${printable(file)}:${example.line}`);
      print(`  ${grouped(count)} × ${printable(message)} (${place}: ${printable(excerpt(example.text))})\n`);
    }
    if (reasons.length > SHOWN) print('  and rarer reasons\n');
  }
}

function reasonAsJson([message, { count, file, example }]: [string, Reason]): object {
  const { code, line, column, text } = example;
  return { code, message, count, file, line, column, text };
}
