import { describe, expect, test } from 'vitest';
import { file, heddle, rows } from './run.js';
import { longTest } from '../../../test/long.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  'UTF-16LE': utf16,
  'UTF-16LE with a BOM': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};
const FORMS = {
  ...ENCODINGS,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.slice(0, -1),
  'empty lines at the end': (text) => `${text}\n\n`,
};

const TABLE = 'id,Price Tag,note\n1,5€,"two\nlines"\n\n2,é5,x\n,,\n3,"7\n€",y\n4,,z\n';
const RULE = '{\n"regex": "\\\\d+€",\n"label": "pas un prix é"\n}\n';

longTest.each(Object.keys(FORMS))(
  'a text, a keyword list, a table and a rule file saved as %s give the same rows',
  (form) => {
    const save = (name, text) => file(name, FORMS[form](text));
    expect(rows(['find', '--keywords', save('k.txt', 'café \n\n5€\n')], FORMS[form]('un café\n\né 5€\n'))).toEqual([
      { file: '<stdin>', line: 1, column: 4, text: 'café' },
      { file: '<stdin>', line: 3, column: 3, text: '5€' },
    ]);
    expect(
      rows(['check', '--rule', save('r.json', RULE), '--column', 'Price Tag', save('t.csv', TABLE)]),
    ).toMatchObject([
      { line: 5, column: 3, text: 'é5', message: 'pas un prix é' },
      { line: 7, column: 5, text: '7\n€' },
    ]);
  },
);

longTest('says so when it turns to Windows-1252, megabytes in', () => {
  const name = file('late.txt', Buffer.concat([Buffer.alloc(4_000_000, 'abc\n'), Buffer.of(0x80)]));
  expect(heddle(['find', '--regex', '€', name])).toEqual({
    status: 0,
    stdout: 'late.txt:1000001:1: €\n',
    stderr: expect.stringMatching(/^heddle: late.txt: .*Windows-1252.*\n$/),
  });
});

test('--encoding reads the data, and leaves a UTF-8 keyword list alone', () => {
  const args = ['find', '--encoding', 'windows-1251', '--keywords', file('ru.txt', 'да')];
  expect(rows(args, Buffer.of(0xe4, 0xe0))).toMatchObject([{ text: 'да' }]);
});

test.each([
  [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0', 'latin1'), 'binary'],
  [Buffer.concat([Buffer.from('é\n'), Buffer.of(0xe9, 10)]), 'not valid UTF-8 at byte 3'],
  [Buffer.of(0x81, 0x8d, 0x41), '--encoding'],
])('names the cause for input %#', (bytes, cause) => {
  expect(heddle(['check', '--unique'], bytes)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('--ignore-accents and -i fold both sides, and report the text as it stands', () => {
  const text = 'Un CAFE\u0301, die Straße';
  expect(
    rows(['find', '--keywords', file('k.txt', 'café\nSTRASSE'), '-iw', '--ignore-accents'], text).map(
      (row) => row.text,
    ),
  ).toEqual(['CAFE\u0301', 'Straße']);
  expect(rows(['find', '--regex', 'caf[é]', '-i', '--ignore-accents'], text)).toMatchObject([
    { column: 4, text: 'CAFE\u0301' },
  ]);
});

test('--lookalikes finds disguised words, by a list or a rule', () => {
  for (const search of [
    ['--keywords', file('k.txt', 'Darn')],
    ['--regex', 'd[a-c]rn'],
  ]) {
    const found = rows(['find', ...search, '--lookalikes', '-w'], 'DARN ｄａｒｎ dаrn d\u200barn darning');
    expect(found.map(({ column }) => column)).toEqual([1, 6, 11, 16]);
  }
  expect(heddle(['find', '-e', 'a', '--lookalikes']).stderr).toContain('not with -e');
});

test('rewriting UTF-8 keeps its byte-order mark and line ends', () => {
  expect(heddle(['transform', 'removeAccents'], '\ufeffé\r\nè\r').stdout).toBe('\ufeffe\r\ne\r');
  expect(heddle(['find', '--regex', '^a', '--replace', 'b'], '\ufeffaa\r\n').stdout).toBe('\ufeffba\r\n');
});

describe('--column', () => {
  const args = ['check', '--regex', '\\d+', '--column', 'code'];

  longTest.each([
    ['semicolons', 'name;code\na, b;1\nc, d, e;1x\n', 3, 10],
    ['tabs and inch marks', 'name\tcode\n5" disk\t1x\n', 2, 10],
    ['a sep= line', 'sep=|\nname|code\na,b|1x\n', 3, 6],
    ['a title', 'Stock, by code\n\nname;code;n\na;1x;2\n', 4, 4],
    ['a padded title with the name', 'Code,,\nname,code,n\na,1x,2\n', 3, 4],
    ['a title over one column', 'Stock list\ncode\n1\n1x\n', 4, 2],
    ['other case and spaces', 'name, CODE \na,1x\n', 2, 4],
    ['a space after each comma', 'name, code\na, 1\nb, 1x\n', 3, 5],
    ['an unnamed first column', ',code\n0,1\n1,"1x"\n', 3, 5],
    ['quoted newlines before the cell', 'name,code\r\n"a\r\n""b""",1x\r\n', 3, 9],
    ['empty and short rows', '\nname,code\n\n,\na\nb,1x', 6, 4],
    ['many rows', `name,code\n${'"a\nb",1\n'.repeat(30_000)}c,1x\n`, 60_002, 4],
  ])('reads a table with %s', (_, table, line, column) => {
    expect(rows(args, table)).toMatchObject([{ line, column, text: '1x' }]);
  });

  test('reports a row whose cells have shifted', () => {
    expect(rows(args, 'name,code\nb,2\nOak,1,2\n')).toMatchObject([
      { line: 3, message: expect.stringContaining('3 cells') },
    ]);
  });

  test.each([
    ['Report\nid;name\n1;x\n2;code\n', 'has no column "code". Its columns are "id", "name".'],
    ['Code,CODE\n1,2\n', '2 columns named'],
    ['code,a;code\n1,2;3\n', 'ambiguous'],
    ['name,code\na,1\n"b,2\nc,3\n', '<stdin>:3: a quote'],
    ['name,code\n"b,2\n"c",3\n', '<stdin>:2: a quote'],
    ['\n', 'no header'],
  ])('refuses %j', (table, cause) => {
    expect(heddle(args, table)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

longTest.each([
  ['Exported,2024-05-01\nname,qty\na,x\nb,2\n', [], [3], 'taken for a title'],
  ['Report for Smith, J.\n\nname,qty\na,x\n', [], [4], 'taken for a title'],
  [',qty\n,bad\nx,qty\n1,2\n', [], [2, 3], 'line 3 looks like one too'],
  ['qty,\nid,qty\n1,x\n', [], [3], ''],
  ['id,qty\n1,\n\n2\n3,4\n', [], [], ':4: The row has fewer cells'],
  ['id,qty\n1,\n\n2\n3,4\n', ['--required'], [2, 4], 'fewer cells'],
])('finds the header and the bad cells of %j %j', (table, flags, lines, note) => {
  const { stdout, stderr } = heddle(['check', '--column', 'qty', '--regex', '\\d+', ...flags], table);
  expect([(stdout.match(/(?<=^<stdin>:)\d+/gm) ?? []).map(Number), stderr]).toEqual([
    lines,
    note && expect.stringContaining(note),
  ]);
});
