import fc from 'fast-check';
import * as heddle from '@heddle/core';
import { patternOf } from '../../../test/arbitraries.js';

const between = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/**
 * A rule with its meaning by the definitions. `naive(text, from, to, open)` judges a stretch of a text; with `open`,
 * assertions see beyond it.
 */
function described(name, rule, naive) {
  const known = new Map();
  const within = (text, from, to, open) => {
    const key = open ? `${text} ${from} ${to}` : text.slice(from, to);
    if (!known.has(key)) known.set(key, open ? naive(text, from, to, true) : naive(key, 0, key.length, false));
    return known.get(key);
  };
  return {
    rule,
    within,
    matches: (text) => within(text, 0, text.length, false),
    [fc.toStringMethod]: () => name,
    name,
  };
}

const alone = (matches) => (text, from, to) => matches(text.slice(from, to));

function natively(source) {
  const known = [];
  return (text, from, to) => {
    const native = (known[text.length - to] ??= new RegExp(`(?:${source})(?=[^]{${text.length - to}}$)`, 'uy'));
    native.lastIndex = from;
    return native.test(text);
  };
}

function repeats(part, min, max, text, from, to, open) {
  if (from === to && min <= 0) return true;
  const goesOn = (cut) =>
    (cut > from || min > 0) &&
    part.within(text, from, cut, open) &&
    repeats(part, min - 1, max - 1, text, cut, to, open);
  return max > 0 && between(from, to).some(goesOn);
}

const leaves = fc.oneof(
  {
    weight: 4,
    arbitrary: patternOf(['a', 'b', '-', '[ab]', '.'], ['^', '$', '\\b', '(?<=a)'], { depth: 3 }).map((source) =>
      described(`regex(/${source}/)`, heddle.regex(source), natively(source)),
    ),
  },
  fc.subarray(['', 'a', 'ab', 'b-', 'bab', '-']).map((words) =>
    described(
      `oneOf(${words})`,
      heddle.oneOf(words),
      alone((text) => words.includes(text)),
    ),
  ),
  fc.nat(2).map((n) =>
    described(
      `atLeast(${n})`,
      heddle.atLeast(n, heddle.chars('a')),
      alone((text) => text.split('a').length > n),
    ),
  ),
  fc.nat(2).map((n) =>
    described(
      `atMost(${n})`,
      heddle.atMost(n, heddle.chars('b')),
      alone((text) => text.split('b').length <= n + 1),
    ),
  ),
);

const unary = {
  not: (x) => alone((text) => !x.matches(text)),
  startsWith: (x) => (text, from, to) => between(from, to).some((cut) => x.within(text, from, cut, true)),
  endsWith: (x) => (text, from, to) => between(from, to).some((cut) => x.within(text, cut, to, true)),
  contains: (x) => (text, from, to) => between(from, to).some((cut) => unary.startsWith(x)(text, cut, to)),
};
const binary = {
  allOf: (x, y) => alone((text) => x.matches(text) && y.matches(text)),
  anyOf:
    (x, y) =>
    (...stretch) =>
      x.within(...stretch) || y.within(...stretch),
  sequence: (x, y) => (text, from, to, open) =>
    between(from, to).some((cut) => x.within(text, from, cut, open) && y.within(text, cut, to, open)),
};

function level(depth) {
  if (depth === 0) return leaves;
  const inner = level(depth - 1);
  return fc.oneof(
    leaves,
    fc
      .tuple(fc.constantFrom('not', ...Object.keys(unary)), inner)
      .map(([name, x]) => described(`${name}(${x.name})`, heddle[name](x.rule), unary[name](x))),
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(...Object.keys(binary)), inner, inner)
        .map(([name, x, y]) =>
          described(`${name}(${x.name}, ${y.name})`, heddle[name](x.rule, y.rule), binary[name](x, y)),
        ),
    },
    fc.tuple(inner, fc.nat(2), fc.constantFrom(1, 2, Infinity)).map(([x, min, more]) => {
      const bounds = { min, max: min + more };
      return described(`repeat(${x.name}, ${min}, +${more})`, heddle.repeat(x.rule, bounds), (...stretch) =>
        repeats(x, min, min + more, ...stretch),
      );
    }),
  );
}

/** The alphabet of the random rules, in code point order. */
export const UNITS = ['-', 'a', 'b'];

/** Random compositions, each as a rule and as a naive `matches` that follows the definitions. */
export const randomRules = level(3);

/** The same, cut down to texts that brute force can list in full. */
export const finiteRules = randomRules.map(({ name, rule, matches }) =>
  described(
    name,
    heddle.allOf(rule, heddle.regex('[ab-]{0,4}')),
    alone((text) => /^[ab-]{0,4}$/.test(text) && matches(text)),
  ),
);
