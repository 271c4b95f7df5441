import type { TableIssue } from '@heddle/tables';
import { withFlags } from '../arguments/tables.js';
import { print, printJson } from '../output/stdout.js';
import { onTerminal, paint, printable } from '../terminal/style.js';

/** One thing that is wrong with a value, a row or a line. Only a value has a path. */
export type Fault = TableIssue;

/** Where faults go. */
export interface Report {
  /** Takes all the faults of one row or line. */
  add(file: string, faults: readonly Fault[]): void;
  /** Told of fields that are sought, or that a file has. */
  expect?(fields: readonly string[], areFound: boolean): void;
  /** Told how many rows or lines there were. */
  end?(count: number): void;
}

/** The name of a fault's field, with dots if it is nested. */
export const fieldOf = ({ path }: Fault): string | undefined =>
  path.length > 1 ? path.join('.') : (path[0] as string | undefined);

/** Its message, as the command words it. */
export const messageOf = ({ code, message }: Fault): string => (code === 'quote' ? withFlags(message) : message);

/** A row of JSON for each fault. */
export const JSON_REPORT: Report = {
  add(file, faults) {
    for (const fault of faults) {
      const { line, column, text, expected, code, params } = fault;
      const first = code === 'distinct' ? { file: params.file ?? file, line: params.line } : undefined;
      printJson({
        file,
        line,
        column,
        field: fieldOf(fault),
        text,
        message: messageOf(fault),
        expected: expected?.toString(),
        code,
        first,
      });
    }
  },
};

/** A line for each fault. On a terminal, the value follows with a mark at the place. */
export async function textReport(namesFields: boolean): Promise<Report> {
  // Its tables of widths take longer to load than all the rest.
  const pointer = onTerminal ? await import('../output/pointer.js') : undefined;
  let [lastFile, lead] = ['', ''];
  // The same few messages come again and again, and making one safe to print takes longer than finding the fault.
  const tails = new Map<string | undefined, { message: string; tail: string }>();
  return {
    add(file, faults) {
      if (file !== lastFile) lead = `${printable((lastFile = file))}:`;
      for (const fault of faults) {
        const field = fieldOf(fault);
        const message = messageOf(fault);
        let last = tails.get(field);
        if (last?.message !== message) {
          const tail = ` ${printable(namesFields && field !== undefined ? `${field}: ${message}` : message)}\n`;
          tails.set(field, (last = { message, tail }));
        }
        print(paint.place(`${lead}${fault.line}:${fault.column}:`) + last.tail);
        if (pointer && (fault.text !== '' || !namesFields)) print(pointer.pointAt(fault.text, fault.index));
      }
    },
  };
}
