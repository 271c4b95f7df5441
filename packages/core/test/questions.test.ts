// Questions that users bring, each answered with the public API.
import { describe, expect, test } from 'vitest';
import {
  allOf,
  balanced,
  compare,
  countStrings,
  enumerate,
  fill,
  finder,
  oneOf,
  sample,
  splitArgs,
  splitFields,
  anyOf,
  atLeast,
  charRange,
  chars,
  contains,
  containsAll,
  counts,
  DIGIT,
  distinct,
  distinctBy,
  editDistance,
  endsWith,
  firstRepeat,
  hamming,
  isUnique,
  keywords,
  length,
  LETTER,
  missing,
  not,
  only,
  positions,
  regex,
  ruleSet,
  satisfies,
  squeeze,
  startsWith,
  UPPER,
  WHITESPACE,
} from '@heddle/core';
import { take } from '../../../test/arbitraries.js';

const expectVerdicts = (judge, yes, no) => expect([...yes, ...no].filter((text) => judge(text))).toEqual(yes);
const expectRule = (rule, yes, no) => expectVerdicts((text) => rule.test(text), yes, no);
const found = (finder, text) => Array.from(finder.findAll(text), (match) => match.text);

const password = allOf(
  length({ min: 8, max: 20 }),
  atLeast(2, LETTER),
  atLeast(1, DIGIT),
  atLeast(1, chars('@#$%^&+=')),
  not(contains(WHITESPACE)),
);

describe('characters', () => {
  test('are all different?', () => {
    expectVerdicts(isUnique, ['', 'bar', '😀😂', 'aA', 'a!A'], ['foo', '😀😀']);
    expect(() => isUnique(null)).toThrow(TypeError);
  });
  test('is it an isogram?', () => {
    expectVerdicts((text) => isUnique(text, { only: LETTER, ignoreCase: true }), ['six-year-old'], ['Alpha']);
  });
  test('which repeats first?', () => expect(firstRepeat('example')).toEqual({ char: 'e', index: 6, firstIndex: 0 }));
  test('drop repeats, keep order', () => {
    expect(distinct('abbashbhqa')).toBe('abshq');
    const [a, b, c] = distinctBy(
      (function* () {
        for (let i = 0; ; i++) yield i >> 1;
      })(),
    );
    expect([a, b, c]).toEqual([0, 1, 2]);
  });
  test('which letters are used?', () =>
    expect(distinct('Good Dog, Go', { only: LETTER, ignoreCase: true })).toBe('God'));
  test('first word without a repeat', () =>
    expect(['aab', 'lamp', '4321'].find((word) => isUnique(word))).toBe('lamp'));
  test('shorten runs', () =>
    expect([squeeze('helllllllo'), squeeze('helllllllo', { max: 2 })]).toEqual(['helo', 'hello']));
  test('where, and how often?', () => {
    expect(positions('bob', 'b')).toEqual([0, 2]);
    expect([false, true].map((overlapping) => positions('aaaa', 'aa', { overlapping }).length)).toEqual([2, 3]);
  });
  test('does it hold these letters?', () =>
    expectVerdicts((wanted) => containsAll('waffle', wanted), ['elf', 'elff'], ['elfff']));
  test('which of A-Z are missing?', () => {
    expect([...missing('PACK MY BOX WITH FIVE DOZEN LIQUOR', charRange('A', 'Z'))]).toEqual(['G', 'J', 'S']);
  });
  test('an even number of each?', () => {
    expectVerdicts((text) => [...counts(text).values()].every((n) => n % 2 === 0), ['12344321'], ['123454321']);
  });
  test('alphabetically last letter', () => expect([...chars(LETTER.keep('Six apes!').toLowerCase())].at(-1)).toBe('x'));
  test('in order, none straying past the next?', () => {
    expectVerdicts((order) => squeeze(chars(order).keep('common')) === order, ['cmn', 'con'], ['omn', 'com']);
  });
  test('any forbidden character?', () => expect(chars('~#*+%{}<>[]\\_^').indexIn('a_b')).toBe(1));
  test('from $ up to the next letter', () => {
    const text = 'fee$5. 00Due';
    expect(text.slice(text.indexOf('$'), LETTER.indexIn(text, text.indexOf('$')))).toBe('$5. 00');
  });
  test('are most positions equal?', () => expect(hamming('sunflower', 'sunflakes')).toBe(3));
  test('close enough?', () => {
    expect([editDistance('kitten', 'sitting'), editDistance('😀', '😂'), editDistance('ab', 'ba')]).toEqual([3, 1, 2]);
    expect(editDistance('ab', 'ba', { transpositions: true })).toBe(1);
  });
});

describe('rules', () => {
  test('a password policy', () => {
    expect(password.check('abcdef1@')).toEqual({ ok: true, issues: [] });
    expect(password.check('abc').issues).toHaveLength(3);
  });
  test('at least two capitals', () => expectRule(atLeast(2, UPPER), ['LLuo9898', 'Éa&É'], ['auuuu']));
  test('one of three conditions', () =>
    expectRule(anyOf(startsWith('a'), contains('123'), endsWith('#')), ['x123x'], ['x']));
  test('digits, but not all zeros', () =>
    expectRule(allOf(only(DIGIT), not(only(chars('0')))), ['1230456'], ['0000', 'fff']));
  test('three pairs, all different', () => {
    const doubled = (text) => Array.from(distinct(text), (char) => char + char).join('') === text;
    expectRule(
      allOf(length({ min: 6, max: 6 }), satisfies(doubled, 'must be pairs')),
      ['RRFF77'],
      ['555677', 'AABBAA'],
    );
  });
  test('could more typing still match?', () => {
    expect(['-', '.24', '.24.'].map((text) => regex('[+-]?\\d*\\.?\\d+').status(text))).toEqual([
      'partial',
      'match',
      'dead',
    ]);
    expect(regex('\\+\\d\\.\\d{1,14}').status('+')).toBe('partial');
  });
  test('why does it fail?', () => {
    const [{ index, expected }] = regex('[A-Z]\\d{5}').check('A12x45').issues;
    expect([index, String(expected)]).toEqual([3, '[0-9]']);
  });
  test('which of many patterns match?', () => {
    expect(ruleSet(['[a-zA-Z]{3}', '\\D.*', '[^b]*'].map((source) => regex(source))).matches('ABCD')).toEqual([1, 2]);
  });
  test('a pattern that hangs other engines', () => {
    const rule = regex('(aa|aab?)+');
    expect(Array.from({ length: 200 }, (_, n) => 'a'.repeat(n)).filter((text) => rule.test(text))).toHaveLength(99);
  });
});

describe('keywords', () => {
  test('whole words, any case', () => {
    expectRule(keywords(['abc', 'lt.'], { wholeWord: true, ignoreCase: true }), ['ABC,'], ['abcd', 'erhält.']);
  });
  test('the longest wins', () => {
    for (const list of [
      ['new', 'new york'],
      ['new york', 'new'],
    ])
      expect(found(keywords(list), 'new york, new')).toEqual(['new york', 'new']);
  });
  test('replace many things in one pass', () => {
    expect(keywords(['&', '<']).replace('a<b&c', ({ pattern }) => ['&amp;', '&lt;'][pattern])).toBe('a&lt;b&amp;c');
  });
});

describe('analysis', () => {
  test('list all that match', () => {
    expect([...enumerate(regex('ab?cd?e'))]).toEqual(['ace', 'abce', 'acde', 'abcde']);
    expect(take(enumerate(regex('ab[A-Z]*cd')), 2)).toEqual(['abcd', 'abAcd']);
  });
  test('can only one string match?', () =>
    expectVerdicts((source) => countStrings(regex(source)) === 1n, ['abcd', 'a|a', '[a]{2}'], ['abc.']));
  test('generate under lookaheads', () => {
    expect([...enumerate(regex('(?!a)[ab]'))]).toEqual(['b']);
    expectRule(password, take(sample(password, { seed: 1 }), 200), []);
  });
  test('the password rule is its lookahead spelling', () => {
    const spelt = regex('(?=(?:.*\\p{L}){2})(?=.*\\d)(?=.*[@#$%^&+=])\\P{White_Space}{8,20}');
    expect(compare(password, spelt).relation).toBe('equal');
    expect(countStrings(password)).toBe(countStrings(spelt));
  });
  test('bit strings, none a shift of another', () => {
    expect([...enumerate(allOf(regex('1[01]*1'), length({ min: 4, max: 4 })))]).toEqual([
      '1001',
      '1011',
      '1101',
      '1111',
    ]);
  });
});

describe('searching and splitting', () => {
  test('identifiers minus keywords', () => {
    expect(
      found(finder(allOf(regex('[a-z]\\w*'), not(oneOf(['if', 'else']))), { wholeWord: true }), 'x=if+my5th'),
    ).toEqual(['x', 'my5th']);
  });
  test('zeros between shared ones', () => expect(finder(regex('(?<=1)0+(?=1)')).count('1001010001')).toBe(3));
  test('spaces outside quotes', () =>
    expect(splitArgs('run 45 "two words" a" b" "" x#y')).toEqual(['run', '45', 'two words', 'a b', '', 'x#y']));
  test('commas outside quotes', () => expect(splitFields('1,"a, ""b""",,z')).toEqual(['1', 'a, "b"', '', 'z']));
  test('pairs whose values hold commas', () => {
    const [text, keys] = ['[kind:, name:Oak, Ltd]'.slice(1, -1), finder(regex('(^|, )\\w+:'))];
    const values = keys.split(text).slice(1);
    expect(found(keys, text).map((key, i) => [LETTER.keep(key), values[i]])).toEqual([
      ['kind', ''],
      ['name', 'Oak, Ltd'],
    ]);
  });
  test('do the tags nest?', () => {
    const tags = balanced([['<t>', '</t>']]);
    expect([tags.test('<t><t>y</t></t>'), tags.check('</t>y<t>').issues[0].index]).toEqual([true, 0]);
  });
  test('fill placeholders', () =>
    expect(fill('<a> <b>', { a: '<b>', b: '$1' }, { open: '<', close: '>' })).toBe('<b> $1'));
});
