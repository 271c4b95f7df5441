import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { allOf, fields, length, optional, regex, unique, withMessages } from '@heddle/core';
import { date, email } from '@heddle/formats';
import { de } from '@heddle/formats/languages';
import { decimal, integer } from '@heddle/numeric';
import { readTable } from '@heddle/tables';
import { textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { brief, edited, rowsOf } from './collect.js';

const any = length({});

test('a row has the value that the form gives, or its issues with their places in the file', async () => {
  const where = [{ field: 'end', atLeast: 'start' }];
  const form = fields({ n: integer(), start: date(), end: optional(date()) }, { trim: true, convert: true, where });
  const rows = await rowsOf(
    'N,start,End,note\r\n 7 ,2024-01-02,,x\r\n😀1,2024-01-02,2024-01-01,\r\n  1x,2024-01-02,,\r\n',
    form,
  );
  expect(rows[0]).toEqual({ line: 2, ok: true, value: { n: 7, start: '2024-01-02', note: 'x' } });
  expect(brief(rows.slice(1))).toEqual(['3:1 n integer; 3:15 end order', '4:4 n integer']);
  expect(rows[2]).toMatchObject({ line: 4, ok: false, text: '  1x,2024-01-02,,', issues: [{ text: '1x', index: 1 }] });
});

test('with no form, sound tables give what csv-parse gives', async () => {
  const cell = textOf(['a', '1', '#', ' ', ',', ';', '"', '\n', '\\'], 4);
  const row = fc.tuple(cell, cell, cell).filter((cells) => cells.join('').trim() !== '');
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      const spelt = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const text = `id,name,note\n${rows.map((cells) => `${cells.map(spelt).join()}\n`).join('')}`;
      expect(brief(await rowsOf(text))).toEqual(parse(text, { columns: true }));
    }),
    { numRuns: ifLong(1000) },
  );
});

test('no cell is lost to a name that is missing, repeated or inherited', async () => {
  const rows = await rowsOf(',a,a,__proto__,\n1,2,3,4,\n');
  expect(Object.entries(rows[0].value).sort()).toEqual([
    ['_1', '1'],
    ['__proto__', '4'],
    ['a', '2'],
    ['a_3', '3'],
  ]);
  expect(rows.notes).toHaveLength(2);
});

describe('the header', () => {
  const total = fields({ total: integer() });

  test.each([
    ['Sales report,March\nregion,total\nnorth,1\nsouth,x\n', 4, 'header: 1'],
    ['Sales report,March\nregion,total\nsouth,x\n', 3, 'header: 1'],
    [`${'# made by, for, and on\n'.repeat(5)}region,total\nsouth,x\n`, 7, ''],
    [`${'# a remark\n'.repeat(120)}region,total\nsouth,x\n`, 122, ''],
    [`${'a remark\n'.repeat(120)}region,total\nsouth,x\n`, 122, ''],
    ['# sum,total\nregion,total\nsouth,x\n', 3, 'header: 1'],
    ['#,total\n1,x\n', 2, ''],
    ['#id,total\n#1,x\n2,3\n', 2, ''],
  ])('is found in %j', async (text, line, advice) => {
    const rows = await rowsOf(text, total);
    expect(rows.filter(({ ok }) => !ok).map((row) => row.line)).toEqual([line]);
    expect(rows.notes).toEqual(advice ? [expect.stringContaining(advice)] : []);
  });

  test.each([
    ['name\nAnn\nDoe, John\nBob\n', {}, { name: 'Ann' }, ''],
    ['Stock\n\na;b\n1,5;2\n3;4\n', {}, { a: '1,5', b: '2' }, 'header: 1'],
    [
      'Name, first\tCity, state\nLee, Ann\tAustin, TX\n',
      {},
      { 'Name, first': 'Lee, Ann', 'City, state': 'Austin, TX' },
      'could be cut at ","',
    ],
    ['name\nAnn\nBob\nLee, Bob\nKim, Joe\n', {}, { name: 'Ann' }, ''],
    ['#a\tb\nx\ty\nz\tw\n', { comment: '#' }, { x: 'z', y: 'w' }, 'header: 1'],
    ['a^b\n1^2\n', {}, { 'a^b': '1^2' }, 'one column'],
    [
      'Customer ID,n\n1,2\n',
      { distinct: ['customer id'], references: { N: new Set([2]) } },
      { 'Customer ID': '1', n: '2' },
      '',
    ],
    ['#id,name\n1,Ann\n', {}, { '#id': '1', name: 'Ann' }, ''],
    ['1,2\n3,4\n', {}, { 1: '3', 2: '4' }, 'If the table has none'],
    ['a,b\nc,d\n1,2\n', { header: 2 }, { c: '1', d: '2' }, ''],
    [`${'x,y\n'.repeat(40_000)}c,d\n1,2\n`, { header: 40_001 }, { c: '1', d: '2' }, ''],
    ['# a,b\n#\n1,2\n', { header: 1, comment: '#' }, { '# a': '1', b: '2' }, ''],
    ['1,5\t2\n3\t4\n', { header: ['a', 'b'] }, { a: '1,5', b: '2' }, 'could be cut'],
    ['A,B\n', { header: ['a', 'b'] }, { a: 'A', b: 'B' }, 'looks like a header'],
    ['// "x\na,b\n// y\n1,2\n', { comment: '//' }, { a: '1', b: '2' }, ''],
  ])('with no form: %#', async (text, options, first, advice) => {
    const rows = await rowsOf(text, undefined, options);
    expect([rows[0].value, rows.notes]).toEqual([first, advice ? [expect.stringContaining(advice)] : []]);
  });

  test.each([
    ['id,name\n1,Ann,x\n2,Bob,y\n3,Cy,z\n', [false, false, false]],
    ['id,,\n1,a,b\n2,c,d\n3,e,f\n', [true, true, true]],
    ['Orders, March 2024\nid;price\n1;1,5\n2;2,5\n', [true, true]],
  ])('is no row of data in %j', async (text, verdicts) => {
    expect((await rowsOf(text)).map(({ ok }) => ok)).toEqual(verdicts);
  });

  test('says what it lacks', async () => {
    await expect(rowsOf('name,kind\nAnn,total\nBob,part\n', total)).rejects.toThrow('give `header: 2`');
    await expect(rowsOf('total\n', total, { header: 5 })).rejects.toMatchObject({ code: 'INVALID_INPUT' });
    const { notes } = await rowsOf('id,emial\n1,x\n', fields({ id: any, email: optional(email()) }));
    expect(notes).toEqual([expect.stringMatching(/no column "email".*Did you mean "emial"/)]);
  });
});

describe('damage', () => {
  test.each([
    ['a,b,c,d,e\n2,"5,"blue",BAD,\n', '2:3 quote', '2:3 quote'],
    ['id,name,qty,price\n2,7,12\n', '2:7 cells', 'short'],
    ['a,b,c\n1,"The \\"Big\\" one",x\n', '2:3 quote', '2:3 quote'],
    ['a,b\nblue",1\n', '2:5 quote', ''],
    ['a,b\n""blue",1\n', '2:1 quote', ''],
    ['a,b\n5" disk,The "Big" one\n"Big" Joe,1\n', '', ''],
    ['a,b\n1,2,\n3,4,\n56,\n7,8\n9,0,\n', '4:4 cells', 'short'],
    ['a,b,\n1,2\n3,4\n', '', ''],
    ['a\tb\n"Big box\t1\nx\t2\npipe 12"\t3\n', 'merged', 'merged'],
    ['a,b,c\n1,",5\n2,",6\n', 'merged', 'merged'],
  ])('%j', async (text, ...expected) => {
    const told = async (strict) => {
      const rows = await rowsOf(text, undefined, { strict });
      return [...brief(rows.filter(({ ok }) => !ok)), ...rows.notes.map((note) => note.split(':')[0])].join();
    };
    expect([await told(true), await told(false)]).toEqual(expected);
  });

  test('has the words of the form', async () => {
    const [row] = await rowsOf('a,b\n1\n', withMessages(fields({ a: any }), de));
    expect(row.issues[0].message).toBe('Zellen in dieser Zeile: 1 statt 2');
  });
});

test('distinct and references compare values, also in rows that fail', async () => {
  const form = fields({ id: decimal(), n: optional(integer()), mail: email() }, { trim: true, convert: true });
  const text = 'id,n,mail,a,b\n1.5,1,?,x,yz\n 1.50,2,a@b,xy,z\n2,,a@b, x,yz\n3,x,a@b,,\n4,1,a@b,,\n';
  const rows = await rowsOf(text, form, { distinct: ['id', ['a', 'b']], references: { n: new Set([1]) } });
  expect(brief(rows).slice(0, 4)).toEqual([
    '2:8 mail email',
    '3:2 id distinct; 3:7 n references',
    '4:9 a distinct',
    '5:3 n integer',
  ]);
  expect(rows[4].ok).toBe(true);
});

test('says when a converted 1.500 may be 1500', async () => {
  const { notes } = await rowsOf('a;b\n1.500;x\n', fields({ a: decimal() }, { convert: true }));
  expect(notes).toEqual([expect.stringContaining('is read as 1.5')]);
});

test.each([
  ['a,b\n1.200,x\n', decimal({ locale: 'de' }), 'is read as 1200. If it means 1.2,'],
  ['a,b\n"1,200",x\n', decimal({ locale: 'fr' }), 'is read as 1.2. If it means 1200,'],
  ['a;b\n1,200;x\n', integer({ locale: 'en' }), 'is read as 1200. If it means 1.2, which fails'],
  ['a;b\n1.200;x\n', allOf(decimal(), unique({ ignoreCase: true }), any), undefined],
  ['a;b\n1.230;x\n', optional(allOf(decimal(), unique())), 'is read as 1.23.'],
  ['a;b\n1.200;x\n', decimal({ locale: 'de' }), undefined],
  ['a,b\n1.200,x\n', decimal(), undefined],
  ['a\tb\n1.200\tx\n', decimal({ locale: 'de' }), undefined],
  ['a;b\n1.200;x\n', any, undefined],
  ['a;b\n1.5;x\n1.200;x\n', decimal({ locale: 'en' }), undefined],
  ['a;b\n0.125;x\n1.200;x\n', decimal(), undefined],
  ['a,b\n"1,5",x\n1.200,x\n', decimal({ locale: 'de' }), undefined],
  ['a;b\n15;1.5\n1,5;x\n1.200;x\n', decimal(), 'is read as 1.2.'],
  ['a;b\n1.200;x\n', decimal({ locale: 'de-CH' }), undefined],
])('says when the delimiter of %j suggests another reading than %s has', async (text, a, expected) => {
  const { notes } = await rowsOf(text, fields({ a }, { convert: true }));
  expect(notes).toEqual(expected ? [expect.stringContaining(expected)] : []);
});

test('the skimmer passes no doubtful number over', async () => {
  const form = fields({ a: decimal({ locale: 'de', min: 5 }) });
  const { notes } = await rowsOf(`a,b\n${'7,x\n'.repeat(30_000)}1.200,x\n`, form, { failuresOnly: true });
  expect(notes).toEqual([expect.stringContaining('Line 30002: a: "1.200" is read as 1200')]);
});

test.each([
  ['SKU,Price (EUR)\nreed,2\n', true],
  ['Artikel,Preis\nreed,2\nhook,3\n', true],
  ['sku,cost\n', true],
  ['reed,2\nhook,3\n', false],
  ['reed,free\nhook,dear\n', false],
])('with names given, says whether the first row of %j looks like a header', async (text, isNoted) => {
  const { notes } = await rowsOf(text, undefined, { header: ['sku', 'price'] });
  expect(notes).toEqual(isNoted ? [expect.stringContaining('The first row looks like a header')] : []);
});

test.each(['\n', ',\n', ''])('says when a second row could be the header, after %j', async (gap) => {
  const [text, form] = [`Name,Main\nPeriod,March\n${gap}Name,Amount\nAnn,5\n`, fields({ Name: any })];
  const line = gap ? 4 : 3;
  expect((await rowsOf(text, form)).notes[0]).toContain(`give \`header: ${line}\``);
  const rows = await rowsOf(text, form, { header: line });
  expect([brief(rows), rows.notes]).toEqual([[{ Name: 'Ann', Amount: '5' }], []]);
});

test.each([
  ['name,city', 'city,name', true],
  ['name,city', ' "NAME", City ', true],
  ['name,city,Größe (m²),', 'größe  (m²),city,name,', true],
  ['name,city,"5"" disk"', '"5"" disk",name,city', true],
  ['name,city', 'name,name', false],
  ['name,city', 'name,cozy', false],
])('under the header %j, says once if %j is another, anywhere in the file', async (header, row, isNoted) => {
  const sound = `${header.replace(/[^,]+/g, 'A')}\n`;
  const form = fields({ name: any, city: any });
  for (const count of [1, 200, 5000]) {
    const text = `${header}\n${`${sound.repeat(count)}${row}\n`.repeat(2)}`;
    const expected = isNoted ? [expect.stringMatching(new RegExp(`ine ${count + 2}\\b.*read as data`))] : [];
    for (const [given, options] of [[], [form], [form, { failuresOnly: true }]])
      expect((await rowsOf(text, given, options)).notes).toEqual(expected);
  }
});

test('a header below a title is noted when names are given, and a sole name is not', async () => {
  const { notes } = await rowsOf('Report\nname,city\nA,B\n', undefined, { header: ['name', 'city'] });
  expect(notes).toEqual([expect.stringContaining('give `header: 2`')]);
  expect((await rowsOf('name\nAnn\nname\n')).notes).toEqual([]);
});

test('failuresOnly, which skims, gives the failures and the count of a full reading', async () => {
  const shape = {
    id: regex('[#\\d ]+'),
    low: integer(),
    high: optional(decimal({ max: 100 })),
    word: optional(allOf(any, unique())),
  };
  const odd = [
    '',
    ' ',
    'x',
    '1 ',
    ' 1',
    '\u00a01',
    '"',
    '1"',
    '\\',
    '"1',
    '""',
    '"a\nb"',
    '#1',
    '101',
    '1.000',
    ',',
    ';',
    '\t',
    '\r',
    'aa',
  ];
  const cell = (...good) => fc.oneof({ weight: 40, arbitrary: fc.constantFrom(...good) }, fc.constantFrom(...odd));
  const rows = fc.array(
    fc.tuple(cell('1', '"23"'), cell('x', '"a""b"', ''), cell('1', '7'), cell('5', '9.25', '', '""'), cell('', 'ab')),
    { minLength: 300, maxLength: 300 },
  );
  const maybe = (value) => fc.constantFrom(undefined, value);
  const options = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    quote: fc.constantFrom(undefined, undefined, 'backslash', 'none'),
    comment: maybe('#'),
    strict: maybe(false),
    distinct: maybe([['id', 'low', 'note']]),
  });
  const manner = fc.record({ trim: maybe(true), where: maybe([{ field: 'high', atLeast: 'low' }]) });
  await fc.assert(
    fc.asyncProperty(rows, options, manner, fc.nat(3), async (table, given, formOptions, style) => {
      const { delimiter } = given;
      const lineOf = (cells) =>
        cells.join(style === 1 && delimiter !== '\t' ? `${delimiter} ` : delimiter) + (style === 2 ? '\r\n' : '\n');
      const warmUp = Array.from({ length: 1000 }, (_, i) => [i + 100, '', '1', '', '']);
      const text =
        lineOf(['id', 'note', 'low', 'high', 'word']) +
        [...warmUp, ...table].map((cells) => lineOf(style === 3 ? [...cells, ''] : cells)).join('');
      const form = fields(style % 2 ? shape : { ...shape, word: optional(any) }, formOptions);
      const all = await rowsOf(text, form, given);
      const notes = [];
      const skimmed = readTable(text, form, {
        ...given,
        failuresOnly: true,
        onNote: (message, { code }) => notes.push(`${code}: ${message}`),
      });
      const failures = [];
      for await (const row of skimmed) failures.push(row);
      expect([failures, skimmed.count, notes]).toEqual([all.filter(({ ok }) => !ok), all.length, all.notes]);
    }),
    { numRuns: ifLong(120), endOnFailure: true },
  );
});

test('a note that nobody listens for goes to the console', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await readTable(Uint8Array.of(0x61, 10, 0xe9, 10)).next();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Windows-1252')]]);
  warn.mockRestore();
});

test.each([
  [() => readTable(5), TypeError],
  [() => readTable('', regex('a')), TypeError],
  [() => readTable('', { header: true }), TypeError],
  [() => readTable('', { distinct: 'id' }), TypeError],
  [() => readTable('', { references: { id: [1] } }), TypeError],
  [() => readTable('', { columns: true }), 'Unknown option'],
  [() => readTable('', { quote: "'" }), 'quote must be'],
  [() => readTable('', { delimiter: '||' }), 'one character'],
])('refuses %s', (call, error) => expect(call).toThrow(error));

test.each([
  ['a\tb\n1\t12" single\n', {}, 'a\tb\n1\t12" SINGLE\n'],
  ['a,b\n1,"The \\"Big\\" one"\n', { quote: 'backslash' }, 'a,b\n1,"THE \\"BIG\\" ONE"\n'],
  ['a,b\n1,"The \\"Big\\" one"\n', {}, 'a,b\n1,"The \\"Big\\" one"\n'],
  ['a,b\n1,"x\n', { quote: 'none' }, 'a,b\n1,"X\n'],
  ['a,b,c\nx,y\n#x,y,z\nx,"Big" Joe,z', { strict: false, comment: '#' }, 'a,b,c\nx,y\n#x,y,z\nx,"BIG" JOE,z'],
  ['x,y\n', { header: ['a', 'b'] }, 'x,Y\n'],
])('editTable on %j %j', async (text, options, expected) => {
  expect(await edited(text, 'b', (cell) => cell.toUpperCase(), options)).toBe(expected);
});

test('rows that hold only delimiters are passed over with one note, and empty lines with none', async () => {
  const rows = await rowsOf('a,b\n1,2\n,\n\n3,4\n , \n,\n');
  expect(rows.map(({ line }) => line)).toEqual([2, 5]);
  expect(rows.notes).toEqual([
    'blank: Line 3: The row holds only delimiters, as do the rows on lines 6, 7. Such a row is passed over.',
  ]);
  expect((await rowsOf('a,b\n1,2\n\n \n3,4\n')).notes).toEqual([]);
});

test('a path in place of the text is refused, but a table of file names is read', async () => {
  await expect(rowsOf('data/May orders.CSV')).rejects.toThrow('looks like a path');
  expect(brief(await rowsOf('file\na.csv'))).toEqual([{ file: 'a.csv' }]);
  expect(brief(await rowsOf('a.csv', undefined, { header: ['file'] }))).toEqual([{ file: 'a.csv' }]);
});
