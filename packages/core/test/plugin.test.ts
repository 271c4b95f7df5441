import { expect, test } from 'vitest';
import { createHeddle, defineCodec, definePlugin, HeddleError, isRule, sequence } from '@heddle/core';
import { errorOf } from '../../../test/arbitraries.js';

const heddle = createHeddle();

// Users store these specs, so each row must hold in every release.
test.each([
  [{ regex: 'a+' }, 'aa', 'A'],
  [{ regex: { source: 'a+', flags: 'i' } }, 'A', 'b'],
  [{ literal: 'a.' }, 'a.', 'ab'],
  [{ oneOf: ['x', 'y'] }, 'y', 'xy'],
  [{ charClass: '[a-c]' }, 'b', 'bb'],
  [{ only: '\\d' }, '12', '1a'],
  [{ length: { min: 1, max: 2 } }, '😀😀', ''],
  [{ atLeast: { count: 2, of: '[0-9]' } }, '1a2', '1a'],
  [{ atMost: { count: 1, of: '[0-9]' } }, '1a', '1a2'],
  [{ startsWith: 'unique' }, 'unique!', 'x'],
  [{ endsWith: { charClass: '\\d' } }, 'a1', '1a'],
  [{ contains: { regex: 'b+c' } }, 'abbcd', 'ac'],
  [{ allOf: ['unique', { not: { contains: ' ' } }] }, 'ab', 'a b'],
  [{ anyOf: [{ literal: 'a' }, { literal: 'b' }] }, 'b', 'c'],
  [{ sequence: ['#', { repeat: { of: { charClass: '\\d' }, min: 2, max: 3 } }] }, '#12', '#1'],
  [{ unique: { only: '\\p{L}', fold: ['lowerCase'] } }, 'a--b', 'aA'],
  [{ near: { word: 'cat', maxEdits: 1 } }, 'cart', 'dog'],
  [{ balanced: [['(', ')']] }, '(a)', ')('],
  [{ withLimits: { rule: { regex: 'a' }, maxStates: 5, cacheBytes: 0 } }, 'a', 'b'],
])('builds the rule %j', (spec, good, bad) => {
  const rule = heddle.rule(spec);
  expect([rule.test(good), rule.test(bad)]).toEqual([true, false]);
});

test.each([
  [['trim', 'upperCase'], ' é ', 'É'],
  [{ trim: '[-]' }, '-a-', 'a'],
  [[{ remove: '\\d' }, 'lowerCase'], 'R2D2', 'rd'],
  [[{ keep: '\\d' }], 'R2D2', '22'],
  ['collapse', 'a \t b', 'a b'],
  [{ collapse: { of: '\\W', to: '-' } }, 'a, b', 'a-b'],
  [{ squeeze: { max: 2, ignoreCase: true } }, 'aAaa', 'aA'],
  [{ replace: { of: { regex: '\\d+' }, with: '#' } }, 'a12b3', 'a#b#'],
  ['distinct', 'abab', 'ab'],
  [[], 'same', 'same'],
])('builds the transform %j', (steps, text, result) => {
  expect(heddle.transform(steps)(text)).toBe(result);
});

test.each([
  [
    { allOf: ['unique', { not: { endWith: 'x' } }] },
    'At $.allOf[1].not: Unknown rule "endWith". Did you mean "endsWith"?',
  ],
  [{ anyOf: ['unique', 'uniqe'] }, 'At $.anyOf[1]: Unknown rule "uniqe". Did you mean "unique"?'],
  [{ not: { length: { mni: 1 } } }, 'At $.not.length: Unknown option "mni". Did you mean "min"?'],
  [{ length: { min: '1' } }, 'At $.length: Expected min to be a number, but got string.'],
  [{ repeat: { of: { regex: '(' } } }, 'At $.repeat.of.regex: Unterminated group at index 1 of the regex "(".'],
  [{ regex: 'a', literal: 'b' }, 'At $: A spec has one key, the name of a rule, but this one has "regex", "literal".'],
  [{ allOf: [null] }, 'At $.allOf[0]: Expected a rule spec to be a name or an object with one key, but got null.'],
  [{ literal: 'a', label: 1 }, 'At $: Expected label to be a string, but got number.'],
  [JSON.parse('{"__proto__":{"regex":"a"}}'), expect.stringContaining('Unknown rule "__proto__"')],
  ['constructor', expect.stringContaining('Unknown rule "constructor"')],
])('places the fault in %j', (spec, message) => {
  expect(errorOf(() => heddle.rule(spec)).message).toEqual(message);
});

test('refuses a spec that is too deep, cyclic or too wide', () => {
  const cyclic = {};
  cyclic.not = cyclic;
  expect(errorOf(() => heddle.rule(cyclic)).code).toBe('LIMIT');
  expect(heddle.rule(JSON.parse(`${'{"not":'.repeat(198)}{"literal":"a"}${'}'.repeat(198)}`)).test('a')).toBe(true);
  expect(errorOf(() => heddle.rule({ anyOf: Array(20_001).fill('unique') })).code).toBe('LIMIT');
  expect(heddle.rule({ anyOf: Array(20_000).fill('unique') }).test('a')).toBe(true);
});

const extra = definePlugin({
  name: 'extra',
  rules: { twice: { description: 'Twice.', create: (spec, host) => sequence(host.rule(spec), host.rule(spec)) } },
  codecs: {
    mark: {
      description: 'Marks.',
      create: (sign = '!') =>
        defineCodec({
          encode: (text) => text + sign,
          decode(text) {
            if (!text.endsWith(sign)) throw new HeddleError('INVALID_INPUT', 'No mark.');
            return text.slice(0, -1);
          },
        }),
    },
    count: { description: 'Counts.', from: 'integer', create: () => defineCodec({ encode: String, decode: Number }) },
  },
});

test('use gives a new host and leaves the old one alone', () => {
  const rule = heddle.use(extra).rule({ twice: { regex: 'a+b' } });
  expect([isRule(rule), rule.test('abaab')]).toEqual([true, true]);
  expect(errorOf(() => heddle.rule({ twice: 'unique' })).code).toBe('INVALID_OPTION');
  expect(heddle.use(extra).list()).toContainEqual({
    kind: 'rule',
    name: 'twice',
    description: 'Twice.',
    plugin: 'extra',
  });
});

test('a chain of codecs decodes backwards, and its steps must fit', () => {
  const codec = heddle.use(extra).codec(['count', 'mark', { mark: '?' }]);
  expect([codec.encode(7), codec.decode('7!?'), codec.tryDecode('7?!')]).toEqual(['7!?', 7, undefined]);
  expect(errorOf(() => heddle.use(extra).codec(['mark', 'count'])).message).toMatch(
    /\$\[1\].*takes integer.*gives text/,
  );
});

test('two plugins cannot claim one name', () => {
  const rival = { name: 'rival', rules: { regex: extra.rules.twice } };
  expect(errorOf(() => heddle.use(rival)).message).toContain('"core" and "rival" both offer the rule "regex"');
  expect(() => heddle.use({ name: 'broken', rules: { x: { description: '' } } })).toThrow(/broken\.rules\.x\.create/);
});

test.each([null, '', 0, false])('a fold of %j is refused when the spec is built', (fold) => {
  expect(errorOf(() => createHeddle().rule({ unique: { fold } })).code).toBe('INVALID_OPTION');
});
