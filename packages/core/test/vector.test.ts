import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finder, keywords, LinearRegExp, regex } from '@heddle/core';
import { lineFilter } from '@heddle/core/node';
import { chunked, fuzzRuns, textOf } from '../../../test/arbitraries.js';
import { longTest } from '../../../test/long.js';
import { isValid, regexpOf } from './regexp-oracle.js';
import { withSwitches } from './strategies.js';

// Among them are units with the same low byte.
const CHARS = ['a', 'b', 'K', 'k', '\u212a', '\u0161', '\u0461', 'ж', 'Ж', '6', '東', '😀', '\ud83d', ' ', '\n', '\r'];
const word = fc
  .array(fc.constantFrom(...CHARS.slice(0, -2)), { minLength: 1, maxLength: 4 })
  .map((chars) => chars.join(''));
const words = fc.array(word, { minLength: 1, maxLength: 20 });
const texts = textOf([...CHARS, '.'.repeat(13)], 60);
const FORCED = { prefilter: 'on', vector: 'on', shortcut: 'off' };

longTest('the WebAssembly is that of its source', () => {
  expect(String(execFileSync(process.execPath, ['packages/core/scripts/generate.js', '--check']))).toBe('');
});

test('a needle is found across every edge of a window, at every length of text', () => {
  const regexp = new LinearRegExp('needle|Иголка', 'gi');
  for (const needle of ['NEEDLE', 'иголка']) {
    const text = Array.from({ length: 700 }, (_, gap) => 'e'.repeat(gap) + needle).join('');
    expect(Array.from(text.matchAll(regexp), ({ index }) => index)).toEqual(
      Array.from(text.matchAll(/needle|Иголка/gi), ({ index }) => index),
    );
    for (let gap = 16_300; gap < 16_420; gap++) expect(('ж'.repeat(3 * gap) + needle).search(regexp)).toBe(3 * gap);
  }
});

test('lists of words give what they give without vectors', () => {
  fc.assert(
    fc.property(
      words,
      texts,
      fc.boolean(),
      fc.boolean(),
      fc.array(fc.nat()),
      (list, text, ignoreCase, wholeWord, cuts) => {
        const observe = (vector) =>
          withSwitches({ ...FORCED, vector }, () => {
            const flags = ignoreCase ? 'iu' : 'u';
            return [
              keywords(list, { ignoreCase, wholeWord }),
              finder(regex(list.join('|'), flags), { wholeWord }),
              finder(new RegExp(list.join('|'), flags)),
            ].map((search) => {
              const stream = search.stream();
              return [
                [...search.findAll(text)],
                search.count(text),
                [...chunked(text, cuts).flatMap((chunk) => stream.write(chunk)), ...stream.end()],
              ];
            });
          });
        expect(observe('on')).toEqual(observe('off'));
      },
    ),
    fuzzRuns(400),
  );
});

test('lineFilter keeps every line with a match, and its number, wherever the bytes are cut', () => {
  const sources = fc.oneof(
    words.map((list) => list.join('|')),
    regexpOf(['a', 'k', 'ж', '東', '😀', '.', '\\d', '\\p{Lu}', '[^a]', '[aж]'], 2),
  );
  fc.assert(
    fc.property(sources, fc.constantFrom('', 'i', 'u', 'iu'), texts, fc.nat(), (source, flags, given, cut) => {
      // Under `i` without `u`, V8 wrongly factors the Kelvin sign and `k` out of three alternatives as one letter.
      fc.pre(isValid(source, flags) && !(flags === 'i' && source.includes('\u212a')));
      const regexp = new RegExp(source, flags);
      const filter = withSwitches(FORCED, () => lineFilter([regexp], { keepNumbers: true }));
      fc.pre(filter !== undefined);
      const bytes = Buffer.from(`${given}\n${given}`);
      const kept = Buffer.concat(
        [bytes.subarray(0, cut % bytes.length), bytes.subarray(cut % bytes.length)].map((part) => filter.filter(part)),
      );
      const matching = (own) =>
        String(own)
          .split(/\r\n?|\n/)
          .map((line) => line !== '' && regexp.test(line) && line);
      expect(matching(kept)).toEqual(matching(bytes));
      if (matching(bytes).some(Boolean)) expect(filter.test(bytes)).toBe(true);
    }),
    fuzzRuns(1000),
  );
});

longTest.each(['--jitless', '--disallow-code-generation-from-strings'])('all works under %s', (flag) => {
  const program = `import { keywords, LinearRegExp } from '@heddle/core';
    const text = ('x'.repeat(999) + ' key = 1 ').repeat(500);
    console.log(text.match(new LinearRegExp('(\\\\w+)\\\\s*=', 'g')).length, keywords(['key', 'lock']).count(text));`;
  expect(
    String(
      execFileSync(process.execPath, [flag, '--input-type=module', '-e', program], { cwd: 'apps/cli', stdio: 'pipe' }),
    ),
  ).toBe('500 500\n');
});
