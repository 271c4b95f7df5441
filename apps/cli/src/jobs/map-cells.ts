import { csvField, spreadsheetField } from '@heddle/codec';
import { editTable, type Note } from '@heddle/tables';
import { aboutFile, dialectOf, tableFailure, withFlags, type TableOptions } from '../arguments/tables.js';
import { plainFiles } from '../input/files.js';
import type { Source } from '../input/source.js';
import { linesAdded, type Copy } from '../output/stdout.js';
import { warn } from '../terminal/failure.js';
import { rewriteEach, targetOf } from './each-source.js';
import { failLine, type MapOptions } from './map-lines.js';

/** The options of `heddle transform`. */
export interface CellOptions extends MapOptions, TableOptions {
  readonly column?: readonly string[];
}

/** Only the start of a text can make it a formula, and it may be huge. */
function isFormula(text: string): boolean {
  const start = /^[\w']/.test(text) ? '' : text.slice(0, 1 << 16);
  return start !== '' && spreadsheetField.encode(start) !== csvField.encode(start);
}

const becomesFormula = (old: string, text: string): boolean =>
  isFormula(text) && !(text[0] === old[0] && /^\S/.test(old) && isFormula(old));

/** Copies tables with the cells of some columns as `change` gives them. A row that is broken or fails stays as it is. */
export async function mapCells(paths: string[], options: CellOptions, change: (text: string) => string): Promise<void> {
  const target = targetOf(options);
  const work = async ({ name, chunks, form }: Source, copy: Copy): Promise<boolean> => {
    const cells = { changed: 0, guarded: 0, firstGuarded: 0, addedLines: 0 };
    const changeCell = (old: string, line: number): string => {
      let text = old;
      try {
        text = change(old);
      } catch (error) {
        failLine(`${name}:${line}`, error, target);
      }
      if (text === old) return old;
      cells.changed++;
      cells.addedLines += linesAdded(copy, old, text);
      if (!becomesFormula(old, text)) return text;
      if (cells.guarded++ === 0) cells.firstGuarded = line;
      return `'${text}`;
    };
    const onNote = (message: string, { code, line }: Note): void => {
      if (code === 'unchanged') failLine(`${name}:${line!}`, withFlags(message.replace(/^Line \d+: /, '')), target);
      else warn(aboutFile(name, message));
    };
    const onLayout = (): void => {
      copy.begin(form);
    };
    try {
      for await (const text of editTable(chunks, options.column!, changeCell, {
        ...dialectOf(name, options),
        onNote,
        onLayout,
      })) {
        if (!copy.write(text, cells.addedLines)) await copy.flush();
        cells.addedLines = 0;
      }
    } catch (error) {
      throw tableFailure(name, error);
    }
    const which = cells.guarded === 1 ? 'a cell' : `${cells.guarded} cells, from here on,`;
    if (cells.guarded > 0)
      warn(`${name}:${cells.firstGuarded}: ${which} would run as a formula in a spreadsheet, so ' is put first.`);
    return cells.changed > 0;
  };
  await rewriteEach(plainFiles(paths), { encoding: options.encoding }, target, work, true);
}
