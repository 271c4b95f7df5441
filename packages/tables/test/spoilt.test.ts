// Spoils sound tables at every place in turn. csv-parse says which rows can be told from a sound one.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { edited, rowsOf } from './collect.js';

const HEADER = ['id', 'ITEM', 'note', 'qty'];
const ROWS = [
  ['1', 'REED', 'plain', '12'],
  ['2', 'YARN, BLUE', '', '7'],
  ['3', 'THE "BIG" ONE', 'a; b, c', '1.5'],
  ['4', '', 'two\nlines', ''],
  ['5', 'HOOK 12"', ', and so on', '3'],
  ['6', 'LOOM', 'last', '40'],
];

function* spoilings(row, delimiter) {
  for (let at = 0; at <= row.length; at++) {
    const put = (text, skip) => row.slice(0, at) + text + row.slice(at + skip);
    yield ['quote added', put('"', 0)];
    yield ['delimiter added', put(delimiter, 0)];
    if (row[at] === '"') yield ['quote lost', put('', 1)];
    if (row[at] === delimiter) yield ['delimiter lost', put('', 1)];
    if (row[at] === delimiter)
      for (const other of ',;\t| '.replace(delimiter, '')) yield ['delimiter exchanged', put(other, 1)];
    if (at > 0 && at < row.length) yield ['cut short', row.slice(0, at)];
  }
}

/** Whether a row could have been written so on purpose: by RFC 4180, or with the bare quotes that the manual allows. */
function looksSound(row, delimiter) {
  const reads = (text) => {
    try {
      return parse(text, { delimiter, record_delimiter: '\n', relax_column_count: true }).every(
        (cells) => cells.length === HEADER.length,
      );
    } catch {
      return false;
    }
  };
  const bare = new RegExp(
    `(?<=^|[\n${delimiter}])(?: *"(?:[^"]|"")*" *(?=$|[\n${delimiter}])|([^\n${delimiter}]+))`,
    'g',
  );
  const isText = (cell) =>
    cell.split('"').length % 2 === 1 ||
    (cell[0] !== '"' && /\d"/.test(cell)) ||
    (delimiter === '\t' && /^(?:[^"]|".*")/.test(cell));
  return reads(row.replace(bare, (all, cell) => (cell === undefined || isText(cell) ? 'x' : all)));
}

test.each([
  [',', false, '\n'],
  [',', true, '\r\n'],
  [';', false, '\r\n'],
  ['\t', false, '\n'],
])('with %j, all quoted: %s, and %j', async (delimiter, quotesAll, lineEnd) => {
  const spelt = (cell) =>
    quotesAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = ROWS.map((cells) => cells.map(spelt).join(delimiter));
  const counts = {};
  const faults = [];
  for (const [index, line] of lines.entries()) {
    for (const [kind, spoilt] of spoilings(line, delimiter)) {
      const isCut = kind === 'cut short';
      const all = [
        HEADER.join(delimiter),
        ...lines.slice(0, index),
        spoilt,
        ...(isCut ? [] : [...lines.slice(index + 1), '']),
      ];
      const text = all.join('\n').replaceAll('\n', lineEnd);
      const rows = await rowsOf(text);
      const [isReported, isSound] = [rows.some(({ ok }) => !ok), looksSound(spoilt, delimiter)];
      const values = rows.map(({ value }) => Object.values(value ?? {}).join('|'));
      const isLost = ROWS.some((cells, i) => i !== index && !(isCut && i > index) && !values.includes(cells.join('|')));
      // Only the item has capitals, and only the other columns have anything else that a change could touch.
      const changed = await edited(text, 'ITEM', (cell) => cell.replace(/[a-z]/g, '?').replace(/^[\d.]+$/, '?'));
      const count = (counts[kind] ??= { all: 0, reported: 0, sound: 0 });
      count.all++;
      count[isReported ? 'reported' : 'sound']++;
      if ((!isReported && !isSound) || isLost || changed !== text)
        faults.push({ kind, spoilt, isReported, isSound, isLost, isChanged: changed !== text });
    }
  }
  if (process.env.COUNTS) process.stderr.write(`${JSON.stringify(counts)}\n`);
  expect(faults).toEqual([]);
});
