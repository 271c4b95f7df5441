import { HeddleError } from '@heddle/core';
import { Skimmer } from '../csv/skimmer.js';
import { Table } from '../csv/table.js';
import type { Records } from '../records.js';
import type { Row, TableForm } from '../types.js';
import type { Judge } from './judge.js';
import { splitForm } from './remainder.js';

/** Rows that die young cost the garbage collector nothing. */
const BATCH = 256;

/** What is left to do for the rows that the skimmer has proved. */
interface Remainder extends Pick<Table, 'keys' | 'columns'> {
  readonly form: TableForm | undefined;
}

/** Takes rows from a cursor to the judge. Where only failures are wanted, the skimmer spares the judge most of its work. */
export class Batcher {
  /** How many rows there have been. */
  count = 0;
  readonly #skimmer: Skimmer | undefined;
  readonly #remainder: Remainder | undefined;

  constructor(
    private readonly records: Records,
    private readonly judge: Judge,
    private readonly failuresOnly: boolean,
  ) {
    const split = failuresOnly && records instanceof Table && judge.form && splitForm(judge.form, records.delimiter);
    if (!split) return;
    this.#skimmer = new Skimmer(records, split.rules);
    const needed = [...Object.keys(split.rest?.shape ?? {}), ...judge.compared];
    const keys = records.keys.filter((key) => needed.includes(key));
    if (needed.length > 0)
      this.#remainder = {
        form: split.rest,
        keys,
        columns: keys.map((key) => records.columns[records.keys.indexOf(key)]!),
      };
  }

  /** Adds the next rows to a batch. Gives false when more input is needed. */
  fill(batch: Row<unknown>[]): boolean {
    const { records } = this;
    while (batch.length < BATCH) {
      const block = this.#skimmer?.prove() ?? '';
      if (block === '' && !records.next()) return false;
      try {
        if (block === '') this.#add(batch, this.judge.rowOf(records));
        else this.#pass(batch, records as Table, block);
      } catch (error) {
        throw error instanceof HeddleError
          ? new HeddleError(error.code, `Line ${records.line}: ${error.message}`)
          : error;
      }
    }
    return true;
  }

  #pass(batch: Row<unknown>[], table: Table, block: string): void {
    const remainder = this.#remainder;
    if (!remainder) this.count += table.rows.skipLines(block);
    else
      for (const end = table.rows.end + block.length; table.rows.end < end && table.next();)
        this.#add(batch, this.judge.verdictOn(table, table.read(remainder), remainder.form));
  }

  #add(batch: Row<unknown>[], row: Row<unknown>): void {
    this.count++;
    if (!row.ok || !this.failuresOnly) batch.push(row);
  }
}
