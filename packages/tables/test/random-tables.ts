import fc from 'fast-check';
import { textOf } from '../../../test/arbitraries.js';

/** Writes rows in a dialect, and notes the line and column of each character of each cell. */
function write(rows, { delimiter, lineEnd, isPadded, endsLine }) {
  let [text, line, column] = ['', 1, 1];
  const put = (raw) => {
    text += raw;
    [line, column] = raw === lineEnd ? [line + 1, 1] : [line, column + [...raw].length];
  };
  const places = rows.map((row, r) => {
    const own = row.map(([cell, wantsQuotes], c) => {
      const isQuoted =
        wantsQuotes || cell.includes(delimiter) || /["\n]|^\s|\s$/.test(cell) || (cell === '' && row.length === 1);
      const pad = isPadded ? ' ' : '';
      put((c > 0 ? delimiter : '') + (isQuoted ? `${pad}"` : ''));
      const at = [{ line, column }];
      for (const char of cell) {
        put({ '"': '""', '\n': lineEnd }[char] ?? char);
        at.push({ line, column });
      }
      put(isQuoted ? `"${pad}` : '');
      return at;
    });
    if (endsLine || r < rows.length - 1) put(lineEnd);
    return own;
  });
  return { text, delimiter, isPadded, places, cells: rows.map((row) => row.map(([cell]) => cell)) };
}

/** A table in any dialect, with its cells and their places. */
export function randomTable() {
  const cell = fc.tuple(textOf(['a', '1', 'é', '😀', ' ', ',', ';', '\t', '|', '"', '\n'], 5), fc.boolean());
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    isPadded: fc.boolean(),
    endsLine: fc.boolean(),
  });
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 });
  // csv-parse would trim the tabs too.
  return fc
    .tuple(rows, dialect)
    .map(([all, own]) => write(all, { ...own, isPadded: own.isPadded && own.delimiter !== '\t' }));
}
