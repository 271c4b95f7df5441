import type { CharSet } from '@heddle/core';
import type { Place } from '../output/report.js';
import { print, printJson } from '../output/stdout.js';
import { onTerminal, paint, printable } from '../terminal/style.js';

/** One thing that is wrong with a value, or with a whole row. */
export interface Fault extends Place {
  /** Missing for a broken row, and for plain lines. */
  readonly field: string | undefined;
  readonly text: string;
  /** The offset in `text` of the place. */
  readonly index: number;
  readonly code: string;
  readonly message: string;
  readonly expected?: CharSet | undefined;
  /** For a repeated value. */
  readonly first?: { readonly file: string; readonly line: number } | undefined;
}

/** How many records there were, and how many failed: in all, as a whole, and by each field. */
export interface Totals {
  records: number;
  failedRecords: number;
  broken: number;
  readonly failed: number[];
}

/** Where faults go. */
export interface Report {
  add(fault: Fault): void;
  end?(totals: Totals): void;
}

/** A row of JSON for each fault. */
export const JSON_REPORT: Report = {
  add({ file, line, column, field, text, message, expected, code, first }) {
    printJson({ file, line, column, field, text, message, expected: expected?.toString(), code, first });
  },
};

/** A line for each fault. On a terminal, the value follows with a mark at the place. */
export async function textReport(namesFields: boolean): Promise<Report> {
  // Its tables of widths take longer to load than all the rest.
  const pointer = onTerminal ? await import('../output/pointer.js') : undefined;
  let [file, lead] = ['', ''];
  // The same few messages come again and again, and making one safe to print takes longer than finding the fault.
  const tails = new Map<string | undefined, { message: string; tail: string }>();
  return {
    add(fault) {
      const { field, message, text, index } = fault;
      if (fault.file !== file) lead = `${printable((file = fault.file))}:`;
      let last = tails.get(field);
      if (last?.message !== message) {
        const tail = ` ${printable(namesFields && field !== undefined ? `${field}: ${message}` : message)}\n`;
        tails.set(field, (last = { message, tail }));
      }
      print(paint.place(`${lead}${fault.line}:${fault.column}:`) + last.tail);
      if (pointer && (text !== '' || !namesFields)) print(pointer.pointAt(text, index));
    },
  };
}
