import fc from 'fast-check';
import * as heddle from '@heddle/core';
import { nativeMatcher, patternOf } from '../../../test/arbitraries.js';

const cuts = (text) => Array.from({ length: text.length + 1 }, (_, i) => [text.slice(0, i), text.slice(i)]);

function described(name, rule, naive) {
  const known = new Map();
  const matches = (text) => known.get(text) ?? known.set(text, naive(text)).get(text);
  return { rule, matches, [fc.toStringMethod]: () => name, name };
}

function repeats(part, text, min, max) {
  if (text === '') return min <= 0 || part.matches('');
  if (max === 0) return false;
  return cuts(text).some(([head, tail]) => head !== '' && part.matches(head) && repeats(part, tail, min - 1, max - 1));
}

const leaves = fc.oneof(
  {
    weight: 4,
    arbitrary: patternOf(['a', 'b', '-', '[ab]', '.'], ['^', '$', '\\b', '(?<=a)'], { depth: 3 }).map((source) =>
      described(`regex(/${source}/)`, heddle.regex(source), nativeMatcher(source)),
    ),
  },
  fc
    .subarray(['', 'a', 'ab', 'b-', 'bab', '-'])
    .map((words) => described(`oneOf(${words})`, heddle.oneOf(words), (text) => words.includes(text))),
  fc
    .nat(2)
    .map((n) => described(`atLeast(${n})`, heddle.atLeast(n, heddle.chars('a')), (text) => text.split('a').length > n)),
  fc
    .nat(2)
    .map((n) =>
      described(`atMost(${n})`, heddle.atMost(n, heddle.chars('b')), (text) => text.split('b').length <= n + 1),
    ),
);

const unary = {
  not: (x) => (text) => !x.matches(text),
  startsWith: (x) => (text) => cuts(text).some(([head]) => x.matches(head)),
  endsWith: (x) => (text) => cuts(text).some(([, tail]) => x.matches(tail)),
  contains: (x) => (text) => cuts(text).some(([, tail]) => unary.startsWith(x)(tail)),
};
const binary = {
  allOf: (x, y) => (text) => x.matches(text) && y.matches(text),
  anyOf: (x, y) => (text) => x.matches(text) || y.matches(text),
  sequence: (x, y) => (text) => cuts(text).some(([head, tail]) => x.matches(head) && y.matches(tail)),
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
      return described(`repeat(${x.name}, ${min}, +${more})`, heddle.repeat(x.rule, bounds), (text) =>
        repeats(x, text, min, min + more),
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
  described(name, heddle.allOf(rule, heddle.regex('[ab-]{0,4}')), (text) => /^[ab-]{0,4}$/.test(text) && matches(text)),
);
