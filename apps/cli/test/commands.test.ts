import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { BIN, file, folder, heddle, rows } from './run.js';
import { longTest } from '../../../test/long.js';

const pets = file('pets.txt', 'cat\n\nsea lion\n😀\n');

describe('check', () => {
  test('reports each failing part with its line and column, and skips empty lines', () => {
    const { status, stdout } = heddle(['check', '--regex', '.\\d+', '--unique', file('a.txt', 'A12\n\n😀1x1')]);
    expect([status, stdout]).toEqual([
      1,
      'a.txt:3:3: expected a digit, but found "x"\na.txt:3:4: must not repeat "1"\n',
    ]);
  });

  test('is silent when all is well', () => {
    expect(heddle(['check', '-i', '--regex', 'a+'], 'aA\n')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('takes a spec in place or from a file', () => {
    const spec = '{"length":{"max":1},"label":"long"}';
    const expected = [
      { file: '<stdin>', line: 1, column: 2, text: 'ab', message: 'long', expected: '[]', code: 'length' },
    ];
    expect(rows(['check', '--rule', spec], 'ab')).toEqual(expected);
    expect(rows(['check', '--rule', file('rule.json', spec)], 'ab')).toEqual(expected);
  });

  test('takes globs and number rules', () => {
    expect(rows(['check', '--glob', 'src/**/*.ts', '-i'], 'SRC/a/b.ts\nlib/c.ts')).toMatchObject([
      { line: 2, column: 1 },
    ]);
    expect(rows(['check', '--rule', '{"integer":{"min":0,"max":31}}'], '31\n32')).toMatchObject([
      { line: 2, column: 2 },
    ]);
  });

  test('escapes control characters', () => {
    const name = file('odd\x1b.txt', '\x1b[2J\x9b\u202e');
    for (const json of [[], ['--json']]) {
      expect(heddle(['check', '--regex', 'a', name, ...json]).stdout).toMatch(/^[ -~]+\n$/);
    }
    expect(rows(['check', '--regex', 'a', name])[0].text).toBe('\x1b[2J\x9b\u202e');
  });
});

describe('find', () => {
  test('prints each match, or their number', () => {
    const text = '😀 Cat concat\r\nsea lion';
    expect(heddle(['find', '--keywords', pets, '-i', '-w'], text).stdout).toBe(
      '<stdin>:1:1: 😀\n<stdin>:1:3: Cat\n<stdin>:2:1: sea lion\n',
    );
    expect(heddle(['find', '--keywords', pets, '--count'], text)).toMatchObject({ status: 0, stdout: '3\n' });
    expect(heddle(['find', '--keywords', pets, '--count'], 'dog')).toMatchObject({ status: 1, stdout: '0\n' });
    expect(heddle(['find', '--keywords', pets], 'dog')).toMatchObject({ status: 1, stdout: '' });
  });

  longTest('keeps count of columns and lines across chunks', () => {
    const found = rows(['find', '--keywords', pets], `${'𝒳 sea lion'.repeat(40_000)}\r\n${'x\r\n'.repeat(70_000)}cat`);
    const columns = Array.from({ length: 40_000 }, (_, i) => [1, 10 * i + 3]);
    expect(found.map(({ line, column }) => [line, column])).toEqual([...columns, [70_002, 1]]);
  });

  longTest('searches one line that is larger than its heap', () => {
    const name = file('long.txt', Buffer.alloc(96_000_000, `${'x'.repeat(997)}cat`));
    expect(
      heddle(['find', '--keywords', pets, '--count', name], '', { node: ['--max-old-space-size=32'] }).stdout,
    ).toBe('96000\n');
  });

  test('waits for a slow reader, and ends quietly when the pipe closes', async () => {
    const child = spawn(process.execPath, [BIN, 'find', '--keywords', pets], { cwd: folder });
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdin.on('error', () => {}).end('cat\n'.repeat(2_000_000));
    await once(child.stdout, 'readable');
    expect(child.stdin.writableFinished).toBe(false);
    child.stdout.destroy();
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });
});

describe('find with a rule', () => {
  test('sees each line as a text of its own', () => {
    expect(rows(['find', '--regex', '^a[^x]*$', '-i'], 'Ab\nba\r\na').map(({ line, text }) => [line, text])).toEqual([
      [1, 'Ab'],
      [3, 'a'],
    ]);
    expect(heddle(['find', '--regex', '\\d+', '-w', '-c'], '1 a2 3\n4').stdout).toBe('3\n');
  });

  test('--replace leaves everything else as it was, on long lines too', () => {
    const text = `a1\r\n\x1b22\r\rb\n${'x😀345'.repeat(50_000)}`;
    expect(heddle(['find', '--regex', '\\d+', '--replace', '$&'], text).stdout).toBe(text.replace(/\d+/g, '$$&'));
    expect(heddle(['find', '--keywords', pets, '--replace', ''], 'dog\n')).toMatchObject({
      status: 1,
      stdout: 'dog\n',
    });
  });
});

test('transform takes names or JSON, and keeps line ends', () => {
  expect(heddle(['transform', 'trim,upperCase'], ' a \r\n\nb').stdout).toBe('A\r\n\nB');
  expect(rows(['transform', '{"squeeze":{"max":2}}'], 'aaa')).toEqual([{ file: '<stdin>', line: 1, text: 'aa' }]);
});

test('generate lists, samples and counts', () => {
  expect(heddle(['generate', '--regex', '[ab]\\n?']).stdout).toBe('a\nb\na\\n\nb\\n\n');
  expect(heddle(['generate', '--regex', 'a+', '--limit', '2']).stdout).toBe('a\naa\n');
  expect(heddle(['generate', '--regex', 'a+']).stderr).toContain('--limit');
  expect(heddle(['generate', '--regex', '\\d{30}', '--count']).stdout).toBe(`1${'0'.repeat(30)}\n`);
  expect(heddle(['generate', '--regex', 'a', '--regex', 'b'])).toMatchObject({ status: 1, stdout: '' });
  const draw = () => heddle(['generate', '--regex', '\\d{9}', '--seed', '5', '--limit', '3']).stdout;
  expect([draw(), draw()]).toEqual([expect.stringMatching(/^(\d{9}\n){3}$/), draw()]);
});

test('compare gives the relation and its witnesses', () => {
  const specs = ['{"regex":"a+"}', file('star.json', '{"regex":"a*"}')];
  expect(heddle(['compare', ...specs]).stdout).toBe('subset\nboth: "a"\nonly B: ""\n');
  expect(rows(['compare', ...specs])).toEqual([{ relation: 'subset', both: 'a', onlyB: '' }]);
});

test('list and check know the entries of a plugin', () => {
  const source = `export default { name: 'mine', rules: { word: { description: 'A word.', create: (_, host) => host.rule({ regex: '\\\\w+' }) } } };`;
  const plugin = ['--plugin', file('mine.mjs', source)];
  expect(rows(['list', ...plugin])).toContainEqual({
    kind: 'rule',
    name: 'word',
    description: 'A word.',
    plugin: 'mine',
  });
  expect(heddle(['list', ...plugin]).stdout).toMatch(/^ {2}word +A word\.$/m);
  expect(heddle(['check', '--rule', 'word', ...plugin], 'a b').status).toBe(1);
});

test.each([
  [['check', '--unique', 'missing.txt'], 'missing.txt: no such file'],
  [['transform', 'trim', '.'], '.: is a directory'],
  [['check', '--rule', file('bad.json', '{\n  "regex": a\n}')], 'line 2, column 12'],
  [['check', '--regex', '('], 'Unterminated group'],
  [['check', '--rule', '{"regx":"a"}'], 'Did you mean "regex"?'],
  [['check', '--rule', '{oops'], 'not valid JSON'],
  [['check'], 'Give a rule'],
  [['check', '--uniq'], 'unknown option'],
  [['find', '--keywords', 'missing.txt'], 'missing.txt: no such file'],
  [['list', '--plugin', './missing.js'], '--plugin ./missing.js: no such file'],
  [['list', '--plugin', file('bare.mjs', '')], 'no default export'],
  [['find', '--unique'], 'needs a regular rule'],
  [['find'], 'Give one kind of search'],
  [['transform', 'trimm'], 'Did you mean "trim"?'],
  [['generate', '--regex', 'a{99}', '--max-states', '9'], 'raise the budget with --max-states'],
  [['chek'], 'unknown command'],
])('%j gets one clear line and exit 2', (args, cause) => {
  const { status, stderr } = heddle(args);
  expect(stderr).toMatch(/^heddle: .*\n$/);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('goes on after a file that fails', () => {
  expect(heddle(['find', '--keywords', pets, '--count', 'missing.txt', pets])).toMatchObject({
    status: 2,
    stdout: '3\n',
  });
});

test('has a version, and help with an example', () => {
  expect(heddle(['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  expect(heddle(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Example:') });
});

test('on a terminal it points at the column, in colour unless NO_COLOR is set', () => {
  const terminal = file('terminal.cjs', 'process.stdout.isTTY = true;');
  const run = (NO_COLOR) =>
    heddle(['check', '--regex', '\\p{L}+'], '東京1', {
      node: ['-r', `./${terminal}`],
      env: { NO_COLOR, TERM: 'xterm' },
    });
  expect(run('1').stdout).toBe('<stdin>:1:3: expected a letter, but found "1"\n  東京1\n      ^\n');
  expect(run('').stdout).toContain('\x1b[1;31m^');
});
