import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunked, fuzzRuns, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { FirstSeen } from '../src/judging/first-seen.js';
import { RowReader } from '../src/csv/row-reader.js';
import { randomTable } from './random-tables.js';

const RUNS = fuzzRuns(1500);
const cuts = fc.array(fc.nat(), { maxLength: 8 });

function read(chunks, delimiter, quote = 'double') {
  const reader = new RowReader({ delimiter, quote });
  const rows = [];
  for (const [i, chunk] of [...chunks, ''].entries()) {
    reader.push(chunk, i === chunks.length);
    while (reader.next()) {
      const cells = Array.from({ length: reader.count }, (_, cell) => reader.cell(cell));
      const offsets = (text) => [0, ...Array.from(text.matchAll(/./gsu), (char) => char.index + char[0].length)];
      const places = cells.map((text, cell) => offsets(text).map((index) => reader.placeOf(cell, index)));
      rows.push({ cells, places, flaw: reader.flaw, raw: reader.text.slice(reader.start, reader.end) });
    }
  }
  return rows;
}

const oracle = (text, delimiter, options) =>
  parse(text.replace(/\r\n?/g, '\n'), { delimiter, record_delimiter: '\n', relax_column_count: true, ...options });

test('tables in every dialect, cut anywhere, give the cells of csv-parse and the places where they were written', () => {
  fc.assert(
    fc.property(randomTable(), cuts, ({ text, delimiter, cells, places, isPadded }, at) => {
      const rows = read(chunked(text, at), delimiter);
      expect(rows.map((row) => row.cells)).toEqual(cells);
      expect(rows.map((row) => row.places)).toEqual(places);
      expect(oracle(text, delimiter, { trim: isPadded })).toEqual(cells);
    }),
    RUNS,
  );
});

test('any text reads the same however it is cut, loses nothing, and agrees with csv-parse unless it has a flaw', () => {
  const junk = fc.array(fc.constantFrom('a', 'b', ',', ',', '"', '"', '""', '\n', '\r', '\r\n', ' ', '😀'), {
    size: 'medium',
  });
  fc.assert(
    fc.property(junk, cuts, (parts, at) => {
      const text = parts.join('');
      const rows = read([text], ',');
      expect(read(chunked(text, at), ',')).toEqual(rows);
      expect(rows.map(({ raw }) => raw).join('')).toBe(text);
      // It has no option for spaces around quotes alone.
      if (/ "|" /.test(text)) return;
      if (rows.some(({ flaw }) => flaw)) expect(() => oracle(text, ',')).toThrow();
      else expect(rows.map(({ cells }) => cells)).toEqual(oracle(text, ',', { relax_quotes: true }));
    }),
    RUNS,
  );
});

test('a row of megabytes is read in chunks, and a quote that is never closed costs only its own line', () => {
  const long = `${'x'.repeat(99)}\n`.repeat(30_000);
  const reader = new RowReader({ delimiter: ',', quote: 'double' });
  const seen = [];
  for (const chunk of [...`a,"${long}"\nb,"c\n${long}`.match(/[^]{1,5000}/g), '']) {
    reader.push(chunk, chunk === '');
    while (reader.next()) seen.push([reader.line, reader.flaw?.column ?? reader.cell(reader.count - 1).length]);
  }
  expect([seen.length, ...seen.slice(0, 3)]).toEqual([30_002, [1, long.length], [30_002, 3], [30_003, 99]]);
});

test('with backslashes, or with no quotes, the cells are those of csv-parse too', () => {
  const rows = fc.array(fc.array(textOf(['a', ',', '"', '\\', '\n', '😀'], 5), { minLength: 2, maxLength: 3 }), {
    minLength: 1,
  });
  fc.assert(
    fc.property(rows, cuts, (cells, at) => {
      const text = cells.map((row) => `${row.map((cell) => `"${cell.replace(/["\\]/g, '\\$&')}"`).join()}\n`).join('');
      const cellsOf = (quote) => read(chunked(text, at), ',', quote).map((row) => row.cells);
      expect([cellsOf('backslash'), oracle(text, ',', { escape: '\\' })]).toEqual([cells, cells]);
      expect(cellsOf('none')).toEqual(oracle(text, ',', { quote: false }));
    }),
    { numRuns: ifLong(300) },
  );
});

test('FirstSeen agrees with a Map, across pages and for huge values', () => {
  const values = fc.sample(textOf(['a', 'b', 'ÿ', '\u0000', '\uff00', '😀', 'long'.repeat(20)], 7), 60_000);
  values.splice(30_000, 0, '日'.repeat(400_000), 'x'.repeat(300_000), '日'.repeat(400_000));
  const [seen, map] = [new FirstSeen(), new Map()];
  const expected = values.map((value, line) => (map.has(value) ? map.get(value) : void map.set(value, line)));
  expect(values.map((value, line) => seen.meet(value, 0, line)?.line)).toEqual(expected);
});
