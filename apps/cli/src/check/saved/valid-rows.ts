import type { Layout, Row } from '@heddle/tables';
import { encoderFor } from '../../encoding/encoder.js';
import type { Source } from '../../input/source.js';
import type { RowWriter } from './row-writer.js';

const ADVICE = 'Check them one by one, or save values to a file named *.jsonl.';

/** The rows that pass as values, a line of JSON for each. */
export class ValidValues implements RowWriter {
  begin(): string {
    return '';
  }

  textOf({ ok, value }: Row<unknown>): string {
    return ok ? `${JSON.stringify(value)}\n` : '';
  }
}

/** The rows that pass as they were, under the header of the first input and in its encoding. */
export class ValidRows implements RowWriter {
  #first: { name: string; layout: Layout } | undefined;
  #source: Source | undefined;
  /** Open while all the text is ASCII, which is the same in any encoding but UTF-16. */
  #encoding: string | undefined;
  #lineEnd = '\n';
  /** Whether the last row ended its file, and had no line end. */
  #isOpen = false;

  constructor(private readonly path: string) {}

  begin(source: Source, layout: Layout): string {
    const { delimiter, columns, header } = layout;
    if (delimiter === undefined) throw new Error('is JSON Lines, so --valid needs a name that ends in .jsonl.');
    if (/\.tsv$/i.test(this.path) && delimiter !== '\t' && columns.length > 1)
      throw new Error('is not TSV, and --valid copies rows as they are. Give it a name that ends in .csv.');
    this.#source = source;
    if (source.form.encoding.startsWith('utf-16') || this.#encoding?.startsWith('utf-16'))
      this.#settle(this.#first !== undefined);
    if (!this.#first) {
      this.#first = { name: source.name, layout };
      this.#lineEnd = /\r\n?|\n/.exec(header)?.[0] ?? '\n';
      return this.#copied((source.form.hasBom ? '\ufeff' : '') + header);
    }
    const { name, layout: first } = this.#first;
    const spelling = (text: string): string => text.replace(/["\r\n]/g, '');
    const difference =
      first.delimiter !== delimiter ? 'delimiter' : spelling(first.header) !== spelling(header) && 'header';
    if (difference)
      throw new Error(`has another ${difference} than ${name}, so they cannot share one --valid table. ${ADVICE}`);
    return '';
  }

  textOf(row: Row<unknown>): string {
    return row.ok ? this.#copied(row.raw!) : '';
  }

  async encode(text: string): Promise<Uint8Array> {
    return (await encoderFor(this.#encoding ?? 'utf-8'))(text);
  }

  #copied(text: string): string {
    if (text === '') return '';
    if (this.#encoding !== this.#source!.form.encoding && /[^\0-\x7f]/.test(text)) this.#settle(false);
    const gap = this.#isOpen ? this.#lineEnd : '';
    this.#isOpen = !text.endsWith('\n') && !text.endsWith('\r');
    return gap + text;
  }

  /** Takes the encoding of the present input. `isFixed` says that what has been written cannot be read in another. */
  #settle(isFixed: boolean): void {
    const {
      name,
      form: { encoding },
    } = this.#source!;
    const earlier = this.#encoding ?? (isFixed ? 'utf-8' : encoding);
    if (earlier !== encoding)
      throw new Error(
        `${name} is in ${encoding} and the rows before it in ${earlier}, so they cannot share one table. ${ADVICE}`,
      );
    this.#encoding = encoding;
  }
}
