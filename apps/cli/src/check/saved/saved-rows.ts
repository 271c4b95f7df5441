import { fstatSync, statSync, type Stats } from 'node:fs';
import type { Layout, Row } from '@heddle/tables';
import { isPacked } from '../../input/bytes.js';
import type { Source } from '../../input/source.js';
import { outliveReader } from '../../output/stdout.js';
import { WholeFile } from '../../output/whole-file.js';
import { failureAt, warn } from '../../terminal/failure.js';
import type { CheckOptions } from '../options.js';
import { RejectedRows } from './rejected-rows.js';
import type { RowWriter } from './row-writer.js';
import { ValidRows, ValidValues } from './valid-rows.js';

const HIGH_WATER = 1 << 16;

interface Output {
  /** The flag and the path, for a message. */
  readonly name: string;
  readonly file: WholeFile;
  readonly writer: RowWriter;
  held: string;
}

const isJsonName = (path: string): boolean => /\.(?:jsonl|ndjson)$/i.test(path);

/** The file at a path or behind a descriptor. A spec that is given in place names none. */
function statsOf(place: string | number): Stats | undefined {
  try {
    return typeof place === 'number' ? fstatSync(place) : place === '-' ? fstatSync(0) : statSync(place);
  } catch {
    return undefined;
  }
}

function outputOf(flag: string, path: string, writer: RowWriter, inputs: readonly string[]): Output {
  const name = `--${flag} ${path}`;
  try {
    if (path === '-' || path === '') throw new Error('needs a file, since it is written whole or not at all');
    if (isPacked(path) || /\.(?:json|xlsx?|ods|zip|parquet)$/i.test(path))
      throw new Error('can write CSV, TSV or, as *.jsonl, JSON Lines. Give it such a name.');
    const file = new WholeFile(path);
    const isAt = (place: string | number): boolean => {
      const other = file.before && statsOf(place);
      return other !== undefined && other.ino === file.before!.ino && other.dev === file.before!.dev;
    };
    if (inputs.some(isAt)) throw new Error('is also an input. Give it another name, outside any folder that is read.');
    if (isAt(1)) throw new Error('is also where the report goes');
    return { name, file, writer, held: '' };
  } catch (error) {
    throw failureAt(name, error);
  }
}

/** The files of `--valid` and `--rejected`. Both are written whole, or neither is. */
export class SavedRows {
  readonly needsValues: boolean;
  readonly copiesBytes: boolean;
  readonly #outputs: Output[] = [];

  constructor({ valid, rejected, language = 'en' }: CheckOptions, inputs: readonly string[]) {
    this.needsValues = valid !== undefined && isJsonName(valid);
    this.copiesBytes = valid !== undefined && !this.needsValues;
    if (valid !== undefined)
      this.#outputs.push(outputOf('valid', valid, this.needsValues ? new ValidValues() : new ValidRows(valid), inputs));
    if (rejected !== undefined)
      this.#outputs.push(
        outputOf('rejected', rejected, new RejectedRows(isJsonName(rejected), rejected, language !== 'en'), inputs),
      );
    if (this.#outputs[0]!.file.target === this.#outputs[1]?.file.target)
      throw new Error('--valid and --rejected are the same file.');
    outliveReader();
  }

  /** Turns to another input. */
  begin(source: Source, layout: Layout): void {
    for (const output of this.#outputs) {
      try {
        output.held += output.writer.begin(source, layout);
      } catch (error) {
        throw failureAt(source.name, error);
      }
    }
  }

  async add(rows: readonly Row<unknown>[]): Promise<void> {
    for (const output of this.#outputs) {
      await this.#attempt(output, () => {
        for (const row of rows) output.held += output.writer.textOf(row);
        return output.held.length < HIGH_WATER ? undefined : this.#flush(output);
      });
    }
  }

  /** Puts the files in place, if all the input has been read. */
  async end(isComplete: boolean): Promise<void> {
    const outputs = this.#outputs;
    if (!isComplete) {
      warn(`Nothing is written to ${outputs.map(({ name }) => name).join(' or ')}, because of the errors above.`);
      return;
    }
    for (const output of outputs) {
      await this.#attempt(output, async () => {
        await this.#flush(output);
        await output.file.prepare();
      });
    }
    for (const output of outputs)
      await this.#attempt(output, () => {
        output.file.commit();
      });
  }

  async #flush(output: Output): Promise<void> {
    const text = output.held;
    output.held = '';
    await output.file.write((await output.writer.encode?.(text)) ?? Buffer.from(text));
  }

  async #attempt({ name }: Output, action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      throw failureAt(name, error);
    }
  }
}
