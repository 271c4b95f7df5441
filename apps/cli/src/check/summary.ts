import { excerpt } from '@heddle/core';
import { print, printJson } from '../output/stdout.js';
import { paint, printable } from '../terminal/style.js';
import type { Fault, Report, Totals } from './report.js';

const SHOWN = 5;
/** A plugin's messages may all differ, so only the first so many reasons of a field are told apart. */
const MAX_REASONS = 1000;

interface Reason {
  readonly example: Fault;
  count: number;
}

const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** A message without the part that belongs to one value. */
function reasonOf({ code, message }: Fault): string {
  if (code === 'distinct') return 'repeats an earlier value';
  const cut = code === 'unexpected' ? message.lastIndexOf(', but found "') : -1;
  return cut < 0 ? message : message.slice(0, cut);
}

/** Counts faults by field and reason, and prints the commonest at the end. Plain lines are one field with no name. */
export class Summary implements Report {
  readonly #reasons = new Map<string | undefined, Map<string, Reason>>();

  constructor(
    private readonly names: readonly string[] | undefined,
    private readonly asJson: boolean,
  ) {}

  add(fault: Fault): void {
    let reasons = this.#reasons.get(fault.field);
    if (!reasons) this.#reasons.set(fault.field, (reasons = new Map<string, Reason>()));
    const key = reasonOf(fault);
    const reason = reasons.get(key);
    if (reason) reason.count++;
    else if (reasons.size < MAX_REASONS) reasons.set(key, { example: fault, count: 1 });
  }

  end({ records, failedRecords, broken, failed }: Totals): void {
    const groups = (this.names ?? [undefined]).map((field, i) => ({
      field,
      total: records - broken,
      failed: failed[i]!,
    }));
    if (broken > 0) groups.push({ field: undefined, total: records, failed: broken });
    for (const group of groups) {
      const reasons = [...(this.#reasons.get(group.field) ?? [])].sort(([, a], [, b]) => b.count - a.count);
      if (this.asJson) printJson({ ...group, reasons: reasons.slice(0, SHOWN).map(reasonAsJson) });
      else this.#print(group.field, group.failed, reasons);
    }
    if (this.asJson) return;
    const verdict = failedRecords > 0 ? paint.hit(`${grouped(failedRecords)} failed`) : 'none failed';
    print(`${grouped(records)} ${this.names ? 'row' : 'line'}${records === 1 ? '' : 's'}, ${verdict}\n`);
  }

  #print(field: string | undefined, failed: number, reasons: [string, Reason][]): void {
    const title = paint.name(printable(field ?? (this.names ? '(broken rows)' : '(lines)')));
    print(`${title}: ${failed > 0 ? `${grouped(failed)} failed` : 'ok'}\n`);
    for (const [message, { count, example }] of reasons.slice(0, SHOWN)) {
      const place = paint.place(`${printable(example.file)}:${example.line}`);
      print(`  ${grouped(count)} × ${printable(message)} (${place}: ${printable(excerpt(example.text))})\n`);
    }
    if (reasons.length > SHOWN) print('  and rarer reasons\n');
  }
}

function reasonAsJson([message, { count, example }]: [string, Reason]): object {
  const { code, file, line, column, text } = example;
  return { code, message, count, file, line, column, text };
}
