import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { chunked, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { countLines } from '../src/find/lines.js';
import { planOf } from '../src/find/plan.js';
import { replaceMatches } from '../src/find/replace.js';
import { createSearcher } from '../src/match/create-searcher.js';
import { stretchesOf } from '../src/match/stretches.js';
import { heddle } from './run.js';

vi.mock('../src/terminal/failure.js', async (load) => ({ ...(await load()), warn() {}, setVerdict() {} }));

/** What `find --replace` prints for a text that arrives in pieces, and how many of its lines match. */
async function run(options, text, cuts) {
  const { query, output } = planOf(['-'], options).search;
  const searcher = await createSearcher(query);
  const source = () => ({ name: '', chunks: chunked(text, cuts) });
  const replacement = { ...output.replacement, namesCr: searcher.namesCr };
  let copy = '';
  await replaceMatches(source(), (own) => stretchesOf(own, searcher, false), replacement, {
    begin() {},
    write: (part) => ((copy += part), true),
  });
  return { copy, lines: await countLines(stretchesOf(source(), searcher, true), false, Infinity) };
}

const patternsOf = (lineEnds, assertions) => {
  const atom = fc.constantFrom(
    'a',
    'b',
    ' ',
    '.',
    '\\s',
    '\\S',
    '\\W',
    '[^a]',
    '[^]',
    '(?s:.)',
    '(?:a|\\s)',
    ...lineEnds,
  );
  const repeat = fc.tuple(atom, fc.constantFrom('', '', '', '*', '+', '?', '{2}', '*?', '+?', '{1,2}'));
  const term = fc.oneof(
    repeat,
    repeat,
    fc.tuple(fc.constantFrom('^', '$', '\\b', '(?=\\s)', '(?<=\\s)', '(?<!\\s)', ...assertions)),
  );
  const sequence = fc.array(term, { minLength: 1, maxLength: 4 }).map((terms) => terms.flat().join(''));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((choices) => choices.join('|'));
};
const patterns = fc.oneof(
  patternsOf(['\\n', '[^\\n]', '[^\\S\\n]', '[a\\n]', '[^\\r\\n]'], ['(?<=\\n)', '(?!\\n)']),
  patternsOf(['(?:\\r?\\n)', '[^\\r\\n]'], []),
);

test('find --replace does the same to a text whatever its line ends, and keeps them', async () => {
  const flags = fc.record({ multiline: fc.boolean(), lineRegexp: fc.constantFrom(false, false, true) });
  const texts = textOf(['a', 'b', ' ', '\n', '\n'], 12);
  await fc.assert(
    fc.asyncProperty(
      patterns,
      flags,
      fc.boolean(),
      texts,
      fc.array(fc.nat()),
      async (source, given, isRule, text, cuts) => {
        const search = isRule ? { regex: [source], replace: '_' } : { regexp: [source], replace: '<$&>' };
        const options = { ...given, ...search };
        const { copy, lines } = await run(options, text, []);
        for (const lineEnd of source.includes('\\r?') ? ['\r\n'] : ['\r\n', '\r']) {
          const saved = await run(options, text.replaceAll('\n', lineEnd), cuts);
          expect(saved).toEqual({ copy: copy.replaceAll('\n', lineEnd), lines });
        }
        if (source.includes('\\r?')) return;
        // A CR before an LF would be one line end, so each of the mixed ones follows a line that is not empty.
        let count = 0;
        const mixed = text.replace(/\n(\n?)/g, (_, next) => (next ? '\n\r\n' : ['\r', '\r\n', '\n'][count++ % 3]));
        const own = await run(options, mixed, cuts);
        expect(own.lines).toBe(lines);
        if (!isRule) expect([own.copy.replace(/\r\n?/g, '\n'), own.copy.replace(/[<>]/g, '')]).toEqual([copy, mixed]);
      },
    ),
    { numRuns: ifLong(3000) },
  );
});

test.each([
  ['^\\r?\\n', '', 'a \r\nb\r\n'],
  ['^\\n', '', 'a \r\nb\r\n'],
  ['\\s+$', '', 'a\r\nb'],
  ['a[^\\n]*', 'x', 'x\r\n\r\nb\r\n'],
  ['\\r$', '', 'a \n\nb\n'],
  ['[ \\r]+$', '', 'a\n\nb\n'],
  ['\\r\\n', '\n', 'a \n\nb\n'],
  ['[\\r\\n]\\s*', ';', 'a ;b;'],
  ['(?-m:^)\\w\\s', '', '\r\n\r\nb\r\n'],
])('-U %s replaced by %j in a file from Windows', async (source, replace, expected) => {
  expect((await run({ regexp: [source], multiline: true, replace }, 'a \r\n\r\nb\r\n', [])).copy).toBe(expected);
});

test('with -U too, only CR and LF end a line', async () => {
  expect((await run({ regexp: ['^b\\n'], multiline: true, replace: '' }, 'a\u2028b\nb\n', [])).copy).toBe('a\u2028b\n');
});

test('a typed LF is written as the line end of the file, wherever the file is cut', async () => {
  const cases = fc.constantFrom(['\\n{3,}', '\n\n'], ['a', '$&\n'], ['(a\\s)b', '\n$1'], ['^\\s*', '\n']);
  const texts = textOf(['a', 'b', '\n', '\n'], 12).map((text) => `${text}\n`);
  await fc.assert(
    fc.asyncProperty(
      cases,
      fc.boolean(),
      texts,
      fc.array(fc.nat()),
      async ([source, replace], multiline, text, cuts) => {
        const options = { regexp: [source], multiline, replace };
        const { copy } = await run(options, text, []);
        for (const lineEnd of ['\r\n', '\r'])
          expect((await run(options, text.replaceAll('\n', lineEnd), cuts)).copy).toBe(copy.replaceAll('\n', lineEnd));
      },
    ),
    { numRuns: ifLong(1000) },
  );
});

test.each([
  [['\\r\\n'], '\n', 'a\nb\n', false],
  [['[\\r\\n]'], '', 'ab', false],
  [['\\nb'], '', 'a\r\n', false],
  [['a'], '\r-\n', '\r-\n\r\nb\r\n', false],
  [['--rule', '{"literal":"\\r"}'], '', 'a\nb\n', false],
  [['--rule', '{"regex":"\\\\s"}'], '', 'ab', false],
  [['--rule', '{"literal":"\\nb"}'], '\n\n', 'a\r\n\r\n\r\n', false],
  [['--rule', '{"literal":"\\nb"}'], '', 'a\r\r\n', true],
  [['--rule', '{"regex":"a\\\\s"}'], '_', '_\nb\r\n', true],
  [['--rule', '{"regex":"a\\\\s|b"}'], '_', '_\n_\r\n', true],
  [['--glob', 'a?'], '_', '_\nb\r\n', true],
])('-U %j replaced by %j has a note only if it leaves half a CRLF unasked', (search, replace, stdout, isNoted) => {
  const stderr = isNoted ? expect.stringContaining('leaves half of it') : '';
  expect(heddle(['find', '-U', ...search, '--replace', replace], 'a\r\nb\r\n')).toEqual({ status: 0, stdout, stderr });
});

test('says when a line end had to be written before the file had shown its own', () => {
  const { stderr } = heddle(['find', 'a', '--replace', '\n'], `a${'b'.repeat(1_000_000)}\r\n`);
  expect(stderr).toContain('its first line is too long');
});

test.each([
  [['transform', '{"replace":{"of":{"literal":"\\r\\n"},"with":"\\n"}}'], true],
  [['transform', '{"replace":{"of":{"regex":{"source":"\\\\r?$"}},"with":""}}'], true],
  [['transform', '{"replace":{"of":{"literal":"\\\\n"},"with":"\\n"}}'], false],
  [['check', '--regex', 'a\\r'], true],
  [['check', '--rule', '{"endsWith":"\\r"}'], true],
  [['check', '--regex', '[^\\r\\n]+\\r?'], false],
  [['find', '\\r?$', '--replace', '\r'], true],
  [['find', '[\\r\\n]'], true],
  [['find', '--rule', '{"literal":"a\\r"}'], true],
  [['find', 'a\\r?$'], false],
])('%j says whether a line end in it can never match', (args, isNoted) => {
  expect(heddle(args, 'a\r\nb\n').stderr).toEqual(isNoted ? expect.stringContaining('\\r match nothing') : '');
});
