import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allOf,
  anyOf,
  chars,
  compare,
  countStrings,
  editDistance,
  enumerate,
  example,
  length,
  literal,
  near,
  not,
  only,
  rank,
  regex,
  sample,
  sequence,
  toDot,
  toRegExp,
  unrank,
  withLimits,
} from '@heddle/core';
import { allTexts, errorOf, take, textOf } from '../../../test/arbitraries.js';
import { finiteRules, randomRules, UNITS } from './random-rules.js';
import { ifLong, longTest } from '../../../test/long.js';

const texts = allTexts(UNITS, 4);

describe('random rules agree with brute force', () => {
  let tooLarge = 0;
  /** Lookaheads under nested loops can really need more states than the budget, but that must stay rare. */
  function unlessTooLarge(action) {
    try {
      return action();
    } catch (error) {
      fc.pre(error.code !== 'LIMIT' || ++tooLarge > 4);
      throw error;
    }
  }

  test('count, enumerate, rank, unrank, example and sample, when finite', () => {
    fc.assert(
      fc.property(finiteRules, ({ rule, matches }) => {
        const language = texts.filter(matches);
        expect(countStrings(rule)).toBe(BigInt(language.length));
        expect([...enumerate(rule)]).toEqual(language);
        expect(language.map((text) => Number(rank(rule, text)))).toEqual([...language.keys()]);
        expect(language.map((_, n) => unrank(rule, n))).toEqual(language);
        expect(errorOf(() => unrank(rule, language.length)).code).toBe('INVALID_INPUT');
        expect(example(rule)?.length).toBe(language[0]?.length);
        expect(language).toEqual(
          expect.arrayContaining([example(rule) ?? [], take(sample(rule, { seed: 1 }), 5)].flat()),
        );
      }),
    );
  });

  test('enumerate, rank and unrank, when infinite', () => {
    fc.assert(
      fc.property(randomRules, ({ rule: wide, matches }) => {
        const rule = allOf(wide, only(chars('ab-')));
        const language = texts.filter(matches);
        const listed = take(
          unlessTooLarge(() => enumerate(rule)),
          language.length + 3,
        );
        expect(listed.filter((text) => text.length <= 4)).toEqual(language);
        expect(listed.map((text) => unrank(rule, rank(rule, text)))).toEqual(listed);
        expect(listed.map((text) => Number(rank(rule, text)))).toEqual([...listed.keys()]);
        expect(example(rule)?.length).toBe(listed[0]?.length);
      }),
    );
  });

  test('compare', () => {
    fc.assert(
      fc.property(finiteRules, finiteRules, (a, b) => {
        const part = (inA, inB) => texts.filter((text) => a.matches(text) === inA && b.matches(text) === inB);
        const parts = { both: part(true, true), onlyA: part(true, false), onlyB: part(false, true) };
        const [both, onlyA, onlyB] = Object.values(parts).map((list) => list.length > 0);
        const holds = { equal: !onlyA && !onlyB, subset: !onlyA, superset: !onlyB, overlap: both, disjoint: true };
        const { relation, ...witnesses } = compare(a.rule, b.rule);
        expect(relation).toBe(Object.keys(holds).find((name) => holds[name]));
        expect(Object.keys(witnesses)).toEqual(Object.keys(parts).filter((name) => parts[name].length > 0));
        for (const [name, text] of Object.entries(witnesses)) expect(parts[name]).toContain(text);
      }),
    );
  });

  test('toRegExp', () => {
    fc.assert(
      fc.property(randomRules, ({ rule, matches }) => {
        const native = unlessTooLarge(() => toRegExp(rule));
        expect(texts.filter((text) => native.test(text))).toEqual(texts.filter(matches));
      }),
    );
  });

  test('toDot draws the language with one state for each distinct future', () => {
    fc.assert(
      fc.property(finiteRules, ({ rule, matches }) => {
        const dot = toDot(rule);
        const edges = [...dot.matchAll(/(\d+) -> (\d+) \[label="(.*)"\]/g)];
        const step = (id, char) => edges.find(([, from, , label]) => from === id && label.includes(char))?.[2];
        const language = texts.filter(matches);
        expect(texts.filter((text) => dot.includes(` ${[...text].reduce(step, '0')} [shape=doublecircle]`))).toEqual(
          language,
        );
        const futures = texts.map((prefix) =>
          language.flatMap((text) => (text.startsWith(prefix) ? `${text.slice(prefix.length)}$` : [])).join(),
        );
        const states = new Set([...dot.matchAll(/-> (\d+)/g)].map(([, id]) => id));
        expect(states.size).toBe(new Set(futures.filter(Boolean)).size);
      }),
    );
  });

  test('near', () => {
    const units = ['a', 'b', '😀'];
    fc.assert(
      fc.property(textOf(units, 4), fc.nat(3), (word, maxEdits) => {
        const rule = allOf(near(word, maxEdits), regex('[ab😀]{0,5}'));
        expect([...enumerate(rule)]).toEqual(allTexts(units, 5).filter((text) => editDistance(word, text) <= maxEdits));
      }),
      { numRuns: ifLong(100) },
    );
  });
});

// Users store ranks, so these must hold in every release.
test.each([
  ['[a-z]+', 'heddle', [...'heddle'].reduce((n, letter) => n * 26n + BigInt(parseInt(letter, 36) - 9), 0n) - 1n],
  ['[b-d]x|[ae]y', 'ey', 4n],
  ['[\\uffff😀a]{2}', '😀\uffff', 7n],
  ['[^]', '\ue000', 0xd800n],
  ['[^]*', 'a\0', 1n + 1112064n + 97n * 1112064n],
])('rank order is frozen for %s', (source, text, place) => {
  expect([rank(regex(source), text), unrank(regex(source), place)]).toEqual([place, text]);
});

test('only well-formed strings count', () => {
  expect(countStrings(regex('[^]'))).toBe(0x110000n - 0x800n);
  expect(example(regex('\\ud800'))).toBeUndefined();
  expect(errorOf(() => rank(regex('.*'), 'a\ud800'))).toMatchObject({ code: 'INVALID_INPUT', index: 1 });
  expect(toRegExp(sequence(not('a'), 'b')).test('\ud800b')).toBe(true);
});

longTest('works on ranges, and on long strings', () => {
  const each = BigInt(0x110000 - 0x800 - 4);
  expect(countStrings(regex('.{1,50}'))).toBe((each ** 51n - each) / (each - 1n));
  const text = 'é😀x'.repeat(300);
  for (const rule of [regex('.{1,1000}'), regex('.*')]) expect(unrank(rule, rank(rule, text))).toBe(text);
  expect(take(enumerate(regex('.{20000}')), 1)).toEqual(['\0'.repeat(20_000)]);
  expect(toDot(regex('a{5000}')).match(/->/g)).toHaveLength(5001);
});

test('example prefers what can be read, and needs no whole automaton', () => {
  expect(['.', '[^a-z]', '\\s', 'a\\0|bb', '[^\\0-\\x7f]'].map((source) => example(regex(source)))).toEqual([
    'a',
    'A',
    ' ',
    'bb',
    '¡',
  ]);
  expect(example(regex('[ab]*a[ab]{40}'))).toBe('a'.repeat(41));
});

describe('sample', () => {
  test('with maxLength, explores no deeper than that', () => {
    const texts = take(sample(regex('a.{1,200}b.{1,100}c'), { maxLength: 12, seed: 1 }), 20);
    expect(texts.filter((text) => /^a.+b.+c$/.test(text) && text.length <= 12)).toHaveLength(20);
  });

  test('is uniform over all lengths and branches', () => {
    const rule = regex('a|b[a-e]|c[a-c]{2}d?');
    const tally = new Map([...enumerate(rule)].map((text) => [text, 0]));
    for (const text of take(sample(rule, { seed: 7 }), 24_000)) tally.set(text, tally.get(text) + 1);
    const chiSquared = [...tally.values()].reduce((sum, seen) => sum + (seen - 1000) ** 2 / 1000, 0);
    expect(tally.size).toBe(24);
    expect(chiSquared).toBeLessThan(49.7); // 23 degrees of freedom, p = 0.001
  });

  test('repeats with a seed, and only then', () => {
    const draw = (seed) => take(sample(regex('\\w{20}'), { seed }), 3);
    expect(draw(1)).toEqual(draw(1));
    expect(new Set([1, 2, 'x', undefined, undefined].flatMap(draw)).size).toBe(15);
  });

  test('keeps to its length and alphabet', () => {
    expect(take(sample(regex('.+')), 50).join('')).toMatch(/^[ -~]{50,850}$/);
    expect(take(sample(regex('é.')), 50).join('')).toMatch(/^(é[ -~])+$/);
    expect(new Set(take(sample(regex('.+'), { alphabet: chars('😀'), maxLength: 2, seed: 1 }), 50))).toEqual(
      new Set(['😀', '😀😀']),
    );
    expect(errorOf(() => sample(regex('abc'), { maxLength: 2 })).code).toBe('INVALID_OPTION');
  });
});

longTest('past the budget, each function throws LIMIT and says how to raise it', () => {
  const rule = withLimits(regex('[ab]*a[ab]{10}'), { maxStates: 1000 });
  const actions = [
    countStrings,
    enumerate,
    sample,
    toDot,
    (r) => rank(r, 'a'),
    (r) => unrank(r, 0),
    (r) => compare(r, regex('[ab]*a[ab]{5}[ab]{5}')),
  ];
  for (const action of actions)
    expect(errorOf(() => action(rule))).toMatchObject({
      code: 'LIMIT',
      message: expect.stringContaining('withLimits'),
    });
  expect(countStrings(withLimits(rule, { maxStates: 3000 }))).toBe(Infinity);
  expect(errorOf(() => unrank(regex('a*'), 10n ** 30n)).code).toBe('LIMIT');
  expect(errorOf(() => countStrings(length({ max: 90_000 }))).code).toBe('LIMIT');
  const doubled = Array.from({ length: 40 }).reduce((part) => sequence(part, part), anyOf('a', 'b'));
  expect(errorOf(() => toRegExp(doubled)).code).toBe('LIMIT');
});

test('text stays text in a regex and in a drawing', () => {
  const text = '^$.*+?()[]{}|\\/-\n"&<😀\ud83d';
  expect([text, 'x'].map((candidate) => toRegExp(literal(text)).test(candidate))).toEqual([true, false]);
  expect(toDot(regex('"|\\\\&'))).toMatch(/label="\\"".*label="\[\\\\\\\\\]".*label="&amp;"/s);
});
