import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunked, textOf } from '../../../test/arbitraries.js';
import { ifLong, longTest } from '../../../test/long.js';
import { countLines } from '../src/find/lines.js';
import { planOf } from '../src/find/plan.js';
import { createSearcher } from '../src/match/create-searcher.js';
import { stretchesOf } from '../src/match/stretches.js';
import { heddle } from './run.js';

test('-U finds what RegExp does in the whole text, however it is cut, and loses none of it', async () => {
  const sources = fc.constantFrom(
    'a\\s+b',
    '\\t',
    'a[^b]*b',
    '^a\\r?\\n',
    '\\sb$',
    'a(?=\\s)',
    '(?:a\\s)+',
    '(?<=\\s)b',
  );
  await fc.assert(
    fc.asyncProperty(
      sources,
      textOf(['a', 'b', '\n', '\n', '\t'], 20),
      fc.array(fc.nat()),
      fc.constantFrom('\n', '\r\n'),
      async (source, text, cuts, lineEnd) => {
        const searcher = await createSearcher(planOf([source, '-'], { multiline: true }).search.query);
        const saved = text.replaceAll('\n', lineEnd);
        const stretches = (asLines) => stretchesOf({ name: '', chunks: chunked(saved, cuts) }, searcher, asLines);
        let copy = '';
        for await (const { text: own, offset, matches } of stretches(false)) {
          expect(copy.endsWith('\r') && own.startsWith('\n')).toBe(false);
          copy += [...matches()].reduceRight(
            (rest, { start, end }) =>
              `${rest.slice(0, start - offset)}<${rest.slice(start - offset, end - offset)}>${rest.slice(end - offset)}`,
            own,
          );
        }
        const regexp = new RegExp(source, 'gm');
        expect(copy).toBe(text.replace(regexp, '<$&>').replaceAll('\n', lineEnd));
        const touches = (line) =>
          [...text.matchAll(regexp)].some(
            ({ index, 0: { length } }) => index < line.index + line[0].length && index + length > line.index,
          );
        expect(await countLines(stretches(true), false, Infinity)).toBe(
          [...text.matchAll(/.*(?:\r\n?|\n)|.+/g)].filter(touches).length,
        );
      },
    ),
    { numRuns: ifLong(2000) },
  );
});

test('-U finds the empty matches of RegExp, but for those that touch another or follow the last line end', async () => {
  const sources = fc.constantFrom(
    '^\\s*',
    '\\s*$',
    '(?=\\n)',
    '\\n*?',
    '(a)?\\s*\\b',
    '(?<=(\\s))|a\\n',
    '😀*\\n?',
    '(?=(a))\\1|\\n|$',
  );
  const texts = textOf(['a', 'b', '\n', '\n', ' ', '😀'], 12);
  await fc.assert(
    fc.asyncProperty(sources, texts, fc.array(fc.nat()), async (source, text, cuts) => {
      const searcher = await createSearcher(planOf([source, '-'], { multiline: true }).search.query);
      const found = [];
      for await (const { matches } of stretchesOf({ name: '', chunks: chunked(text, cuts) }, searcher, false))
        for (const match of matches()) found.push([match.start, match.text, ...match.captures]);
      const expected = [...text.matchAll(new RegExp(source, 'gmu'))].filter(({ 0: own, index }, i, all) => {
        const touches = i > 0 && all[i - 1].index + all[i - 1][0].length === index;
        return own !== '' || !(touches || (index === text.length && /^$|\n$/.test(text)));
      });
      expect(found).toEqual(expected.map((match) => [match.index, ...match]));
    }),
    { numRuns: ifLong(3000) },
  );
});

test.each([
  [['^\\s*', '--replace', '> '], 'a\n  b\n', '> a\n> b\n'],
  [['\\r?$', '--replace', '\r'], 'a\r\nb\n', 'a\r\nb\r\n'],
  [['(?=\\n)|\\s*$', '-n'], 'a\nb', '1:a\n2:b\n'],
  [['\\n*$'], 'ab', '<stdin>:1:3: \n'],
])('-U %j has its empty matches', (args, input, stdout) => {
  expect(heddle(['find', '-U', ...args], input)).toEqual({ status: 0, stdout, stderr: '' });
});

test('-U works with a rule, and with -x', () => {
  expect(heddle(['find', '-U', '--regex', '^b\\n.', '--replace', '_'], 'ab\nb\nc\n').stdout).toBe('ab\n_\n');
  expect(heddle(['find', '-Ux', 'b\\nc', '-c'], 'ab\nc\nb\nc\n').stdout).toBe('1\n');
  expect(heddle(['find', '-x', '--regex', 'a|ab', '-o'], 'ab\nabc\na').stdout).toBe('ab\na\n');
});

longTest('-U holds only what an open match needs', () => {
  const input = 'begin\nsome text\nend\n'.repeat(5_000_000);
  expect(heddle(['find', '-U', 'text\\nend', '-c'], input, { node: ['--max-old-space-size=48'] }).stdout).toBe(
    '5000000\n',
  );
});
