import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createHeddle } from '@heddle/core';
import { numericPlugin } from '@heddle/numeric';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BIN, file, folder, heddle, rows } from './run.js';
import { longTest } from '../../../test/long.js';

const SPEC = { id: { regex: '\\d+' }, price: { decimal: { max: 100 } }, nick: { optional: { regex: '[a-z]+' } } };
const FIELDS = ['check', '--fields', file('fields.json', JSON.stringify(SPEC))];
const brief = (found) => found.map(({ line, column, field = '', code }) => `${line}:${column} ${field} ${code}`);

describe('--fields', () => {
  test('names the field, and goes on past broken rows', () => {
    expect(heddle(FIELDS, 'ID,Price\n1x,5\n"2,5\n3,\n4,5,6\n5,101\n')).toEqual({
      status: 1,
      stderr: '',
      stdout: [
        '<stdin>:2:2: id: expected a digit, but found "x"',
        '<stdin>:3:1: a quote in this row is never closed',
        '<stdin>:4:3: price: is required',
        '<stdin>:5:5: the row has 3 cells but the header has 2; is a quote missing?',
        '<stdin>:6:5: price: must be a number of at most 100\n',
      ].join('\n'),
    });
  });

  longTest.each([',', ';', '\t', '|'])('judges a large table with %j as the library judges forms', (delimiter) => {
    const form = createHeddle().use(numericPlugin).fields(SPEC);
    const odd = fc.constantFrom('', ' ', 'x', '1 ', ' 1', '"', '1"', 'a\nb', '101', 'é', delimiter, `1${delimiter}2`);
    const cell = (good) => fc.tuple(fc.oneof({ weight: 60, arbitrary: fc.constantFrom(...good) }, odd), fc.nat(9));
    const table = fc.sample(fc.tuple(cell(['1', '23']), cell(['note']), cell(['5', '9.25']), cell(['', 'ann'])), 6000);
    const spell = ([text, luck]) => (luck === 0 || /[",;\t|\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const lines = table.map((row, i) => row.map(spell).join(delimiter) + (i % 700 ? '\n' : `\r\n${delimiter}\n`));
    const text = `${['id', 'note', 'price', 'nick'].join(delimiter)}\n${lines.join('')}`;
    const expected = table.flatMap(([[id], , [price], [nick]]) =>
      form.check({ id, price, nick }).issues.map(({ path, message }) => `${path} ${message}`),
    );
    const found = rows(FIELDS, text);
    expect(found.map(({ field, message }) => `${field} ${message}`)).toEqual(expected);
    expect(rows([...FIELDS, '--distinct', 'id'], text).filter(({ code }) => code !== 'distinct')).toEqual(found);
    expect(heddle([...FIELDS, '--summary'], text).stdout).toMatch(/^6,000 rows, \d+ failed$/m);
  });

  test('reads JSON Lines, with places inside escaped strings', () => {
    const lines = [
      '{"id":1,"price":"5","nick":null}',
      '{"nick":"\\u0061b1", "id":{"id":1}}',
      '',
      '{"id":1,',
      '[1]',
      '{"id":12345678901234567890123,"price":101}',
    ];
    expect(brief(rows(FIELDS, lines.join('\n')))).toEqual([
      '2:26 id type',
      '2:1 price required',
      '2:17 nick unexpected',
      '4:9  json',
      '5:1  json',
      '6:41 price decimal',
    ]);
  });

  test.each([
    ['id,price,nick\n1,1,a\n2,1,\n3,1,50,\n', ['4:8  cells']],
    ['id,price\n1,1,\n2,1,\n', []],
    ['Price,ACME,\n,,\nid,price,nick\n1,x,a\n', ['4:3 price decimal']],
    ['{"id":1,"price":0.0000001}\n{"id":1.0,"price":100.00000000000000001}\n', ['2:39 price decimal']],
  ])('finds the faults of %j', (table, expected) => expect(brief(rows(FIELDS, table))).toEqual(expected));

  test('takes a lone "" for an empty value, and names a table with a NUL', () => {
    expect(brief(rows(['check', '--fields', '{"a":"email"}'], 'a\nb@c\n\n""\n'))).toEqual(['4:2 a required']);
    file('holes/a.csv', 'id,price\n1,\0\n');
    expect(heddle([...FIELDS, 'holes'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.csv: holds NUL'),
    });
  });

  test('reads the tables of a directory, packed or not, and says what it passed over', () => {
    file('in/a.csv.gz', gzipSync('id,price\n1,x\n'));
    file('in/b.jsonl', '{"id":1,"price":1}\n');
    file('in/README.md', 'Exports\n');
    const { stdout, stderr } = heddle([...FIELDS, '--distinct', 'id', 'in']);
    expect(stdout).toMatch(/^in\/a.csv.gz:2:3: price: .*\nin\/b.jsonl:1:7: id: repeats "1" from in\/a.csv.gz:2\n$/);
    expect(stderr).toContain('Passed over 1 file');
  });

  test('says when 1.500 passes only as 1.5, and a locale settles it', () => {
    const table = `id;price\n${'1;2\n'.repeat(3000)}1;1.500\n`;
    expect(heddle(FIELDS, table).stderr).toMatch(/:3002: price: "1.500" is read as 1.5.*locale/);
    expect(heddle(['check', '--fields', '{"price":{"decimal":{"max":100,"locale":"de"}}}'], table).status).toBe(1);
    expect(heddle(FIELDS, 'id;price\n1;12,50\n').stdout).toMatch(/decimal comma.*locale/);
  });

  test('--summary counts values and reasons', () => {
    const table = 'id,price\nx,1\ny,1\n,1\n1,1\n1,1,1\n';
    expect(heddle([...FIELDS, '--summary'], table)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^id: 3 failed\n {2}2 × expected a digit \(<stdin>:2: "x"\)\n[^]*\n5 rows, 4 failed\n$/,
      ),
    });
    expect(rows([...FIELDS, '--summary'], table)).toMatchObject([
      { field: 'id', total: 4, failed: 3, reasons: [{ count: 2, line: 2 }, { code: 'required' }] },
      { field: 'price', failed: 0 },
      { field: 'nick', failed: 0 },
      { total: 5, failed: 1, reasons: [{ code: 'cells' }] },
    ]);
  });
});

test.each([
  ['--column a --column b', 'a,b\nx,y\n', ['2:1 a unexpected', '2:3 b unexpected']],
  ['--column email', 'name,email\nAnn,BAD\nDoe,John,email\n', ['2:5 email unexpected', '3:5  cells']],
  ['--column n', 'N,ACME,\n,,\nid,n,city\n1,x,rome\n', ['4:3 n unexpected']],
  ['--column n', 'N,ACME\n\nid,n\n1,x\n', ['4:3 n unexpected']],
  ['--column id', 'name|id\nOak, Ltd|x\n', ['2:10 id unexpected']],
  ['--column id --delimiter :', 'a,id:id\n1,2:x\n', ['2:5 id unexpected']],
  ['--column zip', 'name, city, zip\nAnn, "Paris, TX", 75460\n   \nBob, "Rome" , 1x\n', ['4:16 zip unexpected']],
  ['--column b', 'a,b\n1,"2" \n"x""y"z,x\n', ['3:9 b unexpected']],
  ['--column id', '{"id":"1x"}\n{}\n', ['1:9 id unexpected']],
  ['--column id --distinct m -i', 'id,m\n1,a@B\n1,\n1,\n1,A@b\n', ['5:3 m distinct']],
])('check %s on %j', (flags, table, expected) => {
  expect(brief(rows(['check', '--regex', '\\d+', ...flags.split(' ')], table))).toEqual(expected);
});

longTest.each([
  ['--regex . --column dya', 'name,day\nx,1\ny,2,3\n', 'Its columns are "name", "day". Did you mean "day"?'],
  ['--regex . --column email', 'name,kind\nAnn,email\nBob,phone\n', 'Its columns are "name", "kind"'],
  ['--fields fields.json', 'id,nick\n1,a\n', 'has no column "price"'],
  ['--fields fields.json', '[\n  {"id": 1},\n  {"id": 2}\n]\n', 'not JSON Lines'],
  ['--fields fields.json', '[{"id":1,"price":2}]', 'not JSON Lines'],
  ['--distinct ID', '{"id":1}\n', 'has no field "ID". Its fields are "id"'],
  ['--fields fields.json --regex a', '', 'needs a --column'],
  ['--fields fields.json --required', '', '--required goes with'],
  ['--fields {}', '', 'empty'],
  ['--regex a --delimiter ,', '', '--delimiter goes with'],
  ['--distinct a --delimiter ab', '', 'one character'],
])('check %s refuses %j', (flags, table, cause) => {
  expect(heddle(['check', ...flags.split(' ')], table)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

describe('an import', () => {
  const where = [{ field: 'high', atLeast: 'low' }];
  const form = {
    fields: { id: 'integer', low: 'decimal', high: { optional: 'decimal' } },
    trim: true,
    convert: true,
    where,
  };
  const IMPORT = ['check', '--fields', file('import.json', JSON.stringify(form))];
  const read = (name, encoding = 'utf8') => readFileSync(join(folder, name), encoding);
  const TABLE = 'Title\r\nid,low,high,note\r\n"1", 9 ,10,é\r\n2,10,9,=1+1\r\n3,1\r\n4,1,,"a\r\nb"';

  test('saves each row once: the good ones as they were, and the others with reasons', () => {
    const args = [
      ...IMPORT,
      '--valid',
      'good.csv',
      '--rejected',
      'bad.csv',
      file('a.csv', Buffer.from(TABLE, 'latin1')),
    ];
    expect(heddle([...args, file('b.csv', 'id,low,high,note\n5,1,1,\n')]).status).toBe(1);
    expect(read('good.csv', 'latin1')).toBe('id,low,high,note\r\n"1", 9 ,10,é\r\n4,1,,"a\r\nb"\r\n5,1,1,\n');
    expect(parse(read('bad.csv'), { bom: true })).toEqual([
      ['id', 'low', 'high', 'note', 'reasons'],
      ['2', '10', '9', "'=1+1", 'a.csv:4: high: must not be less than low'],
      ['3,1', '', '', '', expect.stringContaining('a.csv:5: the row has 2 cells')],
    ]);
  });

  test('saves values, follows references and speaks German', () => {
    file('known.tsv', 'n\tx\n1.0\t\n9.0\t\n');
    const flags = [
      '--valid',
      'good.jsonl',
      '--references',
      'low=known.tsv:n',
      '--distinct',
      'low,high',
      '--language',
      'de',
    ];
    const { stdout } = heddle([...IMPORT, ...flags], 'id,low,high,note\n1,9,10,x\n2,9.0,10,\n3,2,,\n');
    expect(read('good.jsonl')).toBe('{"id":1,"low":9,"high":10,"note":"x"}\n');
    expect(stdout).toBe(
      '<stdin>:3:3: low: wiederholt „9, 10“ aus Zeile 2\n<stdin>:4:3: low: „2“ ist unbekannt in known.tsv:n\n',
    );
  });

  longTest.each([
    ['--valid ./one.csv one.csv', 'also an input'],
    ['--rejected import.json one.csv', 'Give it such a name'],
    ['--valid x.csv --rejected ./x.csv one.csv', 'the same file'],
    ['--valid x.csv --rejected y.csv one.csv two.csv', 'another delimiter'],
    ['--valid x.csv one.csv none.csv', 'Nothing is written'],
    ['--valid x.csv --rejected no/y.csv one.csv', 'no such file'],
    ['--references low one.csv', 'COLUMN=FILE:COLUMN'],
    ['--references low=two.csv:lo one.csv', 'two.csv: has no column "lo"'],
    ['--header 9 one.csv', 'no header row on line 9'],
  ])('with %s writes nothing', (flags, cause) => {
    file('one.csv', 'id,low\n1,1\n');
    file('two.csv', 'id;low\n1;1\n');
    const before = readdirSync(folder);
    expect(heddle([...IMPORT, ...flags.split(' ')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect([readdirSync(folder), read('one.csv')]).toEqual([before, 'id,low\n1,1\n']);
  });

  longTest('is finished when nobody reads the report', () => {
    const table = `id,low\n${'x,1\n'.repeat(50_000)}1,1\n`;
    execFileSync('bash', ['-c', '"$@" | head -1', '', process.execPath, BIN, ...IMPORT, '--valid', 'last.csv'], {
      cwd: folder,
      input: table,
    });
    expect(read('last.csv')).toBe('id,low\n1,1\n');
  });

  longTest('names the flags for what it cannot know', () => {
    expect(heddle(IMPORT, 'id,low\n1,"a \\"b\\""\n').stdout).toContain('give --quote backslash');
    expect(heddle([...IMPORT, '--summary'], 'id,low,hihg\n1,1,1\n')).toMatchObject({
      stdout: expect.stringContaining('high: absent'),
      stderr: expect.stringContaining('Did you mean "hihg"?'),
    });
    expect(heddle([...IMPORT, '--columns', 'id,low', '--comment', '#', '--strict'], '# x\n1,1\n2\n').stdout).toMatch(
      /^<stdin>:3:2: the row has 1 cell /,
    );
    file('ignored/.gitignore', '*.csv');
    file('ignored/a.csv', '');
    expect(heddle([...IMPORT, 'ignored']).stderr).toContain('--no-ignore');
  });

  longTest('reads a cell of 100 MB full of quotes in a small heap', () => {
    file('huge.csv', `a,b\n1,"${'x""'.repeat(33_000_000)}"\n`);
    const run = (...args) => heddle([...args, 'huge.csv'], '', { node: ['--max-old-space-size=512'] });
    expect(run('check', '--column', 'b', '--regex', '[x"]*')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

describe('transform --column', () => {
  const change = (steps, table, ...flags) => heddle(['transform', steps, '--column', 'b', ...flags], table);

  longTest('changes no other byte, in any encoding', () => {
    const table = (x, y) => `\ufeffsep=;\r\nTitle é\r\n\r\na;b;c\r\n"1";${x}; 3 \r\n;;\n4;"${y}" ;"6"\r\n7`;
    const [before, after] = [table('é', 'à\r\n""è'), table('e', 'a\r\n""e')];
    for (const save of [
      (text) => Buffer.from(text),
      (text) => Buffer.from(text, 'utf16le'),
      (text) => Buffer.from(text.slice(1), 'latin1'),
    ]) {
      const args = ['transform', 'removeAccents', '--column', 'b'];
      expect(heddle(args, save(before), { encoding: 'buffer' }).stdout).toEqual(save(after));
      heddle([...args, '--in-place', '--encoding', 'windows-1252', file('t.csv', save(before))]);
      expect(readFileSync(join(folder, 't.csv'))).toEqual(save(after));
    }
  });

  test('quotes where it must, so that csv-parse reads what was meant', () => {
    const plugin = file(
      'unescape.mjs',
      "export default { name: 'u', transforms: { u: { description: '', create: () => decodeURIComponent } } };",
    );
    const cells = ['a,b', '"', 'x\ny', '', ' ', 'é;', '"a"'];
    const table = `a,b\n${cells.map((cell) => `1,${encodeURIComponent(cell)}\n`).join('')}`;
    const { stdout } = change('u', table, '--plugin', plugin);
    expect(parse(stdout, { columns: true }).map(({ b }) => b)).toEqual(cells);
    expect(stdout).toContain('\n1,é;\n');
  });

  test('makes no formula, and leaves numbers and the formulas that were there', () => {
    expect(change('trim', 'a,b\n1, =1+1\n2," @x"\n3, -5\n4,=A1 \n')).toEqual({
      status: 0,
      stdout: 'a,b\n1,\'=1+1\n2,"\'@x"\n3,-5\n4,=A1\n',
      stderr: expect.stringContaining('<stdin>:2: 2 cells'),
    });
  });

  test('copies a broken row as it is, and in place changes nothing', () => {
    const table = 'a,b\n1, x\n2, y,z\n"3, x\n4, x\n';
    expect(change('trim', table)).toMatchObject({ status: 2, stdout: 'a,b\n1,x\n2, y,z\n"3, x\n4,x\n' });
    expect(change('trim', '', '--in-place', file('broken.csv', table)).status).toBe(2);
    expect(readFileSync(join(folder, 'broken.csv'), 'utf8')).toBe(table);
  });
});
