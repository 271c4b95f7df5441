// The parser against regexpp, which knows syntax that is newer than the runtime, and against the runtime itself.
import { RegExpValidator } from '@eslint-community/regexpp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinearRegExp } from '@heddle/core';
import { realPatterns } from './real-patterns.js';
import { isValid } from './regexp-oracle.js';
import { withSwitches } from './strategies.js';
import { ifLong, longTest } from '../../../test/long.js';

const words = (text) => text.trim().split(/\s+/);
const IN_CLASS = words(String.raw`
  a z A 0 9 - - ^ & && -- [ ] ] [^ [a] [^a] \d \W \b \B \- \& \c \cA \c1 \c_ \0 \07 \8 \k \q{ab|c} \q{} \q{a} \q \p{L} \P{Lu}
  \p{RGI_Emoji} \x41 \u0041 \u{41} 😀 \ud83d\ude00 \ud83d ( { | / !! ! . \] \\`);
const OUTSIDE = words(String.raw`
  a b A 1 8 ( ( ) ) ) (?: (?= (?! (?<= (?<! (?<n> (?<m> (?<\u0061> (?<𝒜> (?<1> (?<> (?< (? (?i: (?-i: (?i-i: (?-: (?ms-i: | | * + ?
  {1} {2,} {1,2} {2,1} {,1} { } ] ^ $ . \ \b \B \1 \2 \10 \0 \00 \08 \377 \400 \8 \k \k<n> \k<a> \k< \c \cA \c1 \x4 \x41 \u \u004
  \u0041 \u{41} \u{110000} \u{d83d}\ude00 \ud83d\ude00 \p \p{L} \p{Nope} \p{sc=Greek} \P{RGI_Emoji} \p{RGI_Emoji} \a \- \/ \d \t 😀 /`);
const soup = (tokens, maxLength) => fc.array(fc.constantFrom(...tokens), { maxLength }).map((list) => list.join(''));
const classes = soup(IN_CLASS, 5).map((inside) => `[${inside}]`);
const groups = fc
  .tuple(fc.constantFrom(...OUTSIDE.filter((token) => token[0] === '(')), soup(OUTSIDE, 2))
  .map(([open, inside]) => `${open}${inside})`);
const sources = fc
  .array(fc.oneof(soup(OUTSIDE, 2), classes, groups, fc.constant('|')), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));
const PROBE = `ab A1 8z09-^&[]\\c\x01\x11\x1f\x00\x07\x08\xff k<n> u{41} uu x4 p{L} α😀\t/{,1}!.|( aa`;

function isAccepted(parse) {
  try {
    parse();
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

test('takes what the standard does, and reads it as the runtime does', () => {
  fc.assert(
    fc.property(sources, fc.constantFrom('', 'u', 'v'), (source, flag) => {
      const mode = { unicode: flag === 'u', unicodeSets: flag === 'v' };
      const isStandard = isAccepted(() => new RegExpValidator().validatePattern(source, 0, source.length, mode));
      expect(isAccepted(() => new LinearRegExp(source, flag))).toBe(isStandard);
      // Node 20 is not to be trusted with a negated class under `v`.
      if (!isStandard || !isValid(source, flag) || (flag === 'v' && /\[\^|\\[WP]/.test(source))) return;
      const spans = (Kind) =>
        Array.from(PROBE.matchAll(new Kind(source, `g${flag}`)), (match) => [match.index, ...match]);
      withSwitches({ shortcut: 'off' }, () => expect(spans(LinearRegExp)).toEqual(spans(RegExp)));
    }),
    { numRuns: ifLong(20000) },
  );
});

longTest('refuses a real pattern that is cut short just where the runtime does', () => {
  for (const [source, flags] of realPatterns().filter(([text]) => text.length < 60))
    for (let end = 1; end < source.length; end += 3) {
      const cut = source.slice(0, end);
      expect(
        isAccepted(() => new LinearRegExp(cut, flags)),
        cut,
      ).toBe(isValid(cut, flags));
    }
});
