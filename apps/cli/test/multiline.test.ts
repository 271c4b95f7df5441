import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunked, textOf } from '../../../test/arbitraries.js';
import { longTest } from '../../../test/long.js';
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
    { numRuns: 2000 },
  );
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
