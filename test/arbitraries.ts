import fc from 'fast-check';
import { HeddleError } from '@heddle/core';
import { ifLong } from './long.js';

/** Random text over a few characters, so that matches are common. */
export const textOf = (units, maxLength = 8) => fc.string({ unit: fc.constantFrom(...units), maxLength });

/** Random regex sources from the given atoms and zero-width assertions. */
export function patternOf(atoms, assertions = [], { lookahead = true, depth = 4 } = {}) {
  const quantifier = fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{1,3}', '{2,}', '*?', '{0}');
  const level = (left) => {
    const leaf = fc.constantFrom(...atoms, ...atoms, ...assertions, '');
    if (left === 0) return leaf;
    const inner = level(left - 1);
    return fc.oneof(
      leaf,
      { weight: 3, arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')) },
      { weight: 2, arbitrary: fc.tuple(inner, inner).map(([a, b]) => `(?:${a}|${b})`) },
      { weight: 3, arbitrary: fc.tuple(inner, quantifier).map(([body, times]) => `(?:${body})${times}`) },
      {
        weight: lookahead ? 2 : 0,
        arbitrary: fc.tuple(fc.constantFrom('=', '!'), inner).map(([sign, body]) => `(?${sign}${body})`),
      },
    );
  };
  return level(depth);
}

/** The native answer for a whole text. `^` and `$` would not do under the `m` flag. */
export function nativeMatcher(source, flags = '') {
  const native = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags}${/[uv]/.test(flags) ? '' : 'u'}y`);
  return (text) => {
    native.lastIndex = 0;
    return native.test(text);
  };
}

/** Every text over the units up to a length: shortest first, then in the order of the units. */
export function allTexts(units, maxLength) {
  const levels = [['']];
  while (levels.length <= maxLength) levels.push(levels.at(-1).flatMap((text) => units.map((unit) => text + unit)));
  return levels.flat();
}

/** A text in chunks, cut at any UTF-16 offsets. */
export function chunked(text, cuts) {
  const offsets = [0, ...cuts.map((cut) => cut % (text.length + 1)).sort((a, b) => a - b), text.length];
  return offsets.slice(1).map((end, i) => text.slice(offsets[i], end));
}

/** The `HeddleError` that an action throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof HeddleError) return error;
    throw error;
  }
  throw new Error('Expected a HeddleError, but nothing was thrown.');
}

/** The first items of an iterable. */
export function take(items, count) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Any string: controls, syntax characters, lone surrogates and byte-order marks are all common. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 }),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.constantFrom('\ufeff', '\ud83d', '\ude00', '\ufffd', '\\', '"', "'", '&', 'amp;', '1', 'aaa', ' '),
  ),
  maxLength: 40,
  size: 'max',
});

/** So many cases, or under `npm run fuzz` as many as its time allows. */
export function fuzzRuns(numRuns) {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  return seconds ? { numRuns: 1e9, interruptAfterTimeLimit: 1000 * seconds } : { numRuns: ifLong(numRuns) };
}
