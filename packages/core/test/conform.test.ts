import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allOf, conform, literal, regex, toJsonSchema } from '@heddle/core';
import { allTexts, textOf } from '../../../test/arbitraries.js';
import { finiteRules, randomRules, UNITS } from './random-rules.js';

const TEXTS = allTexts(UNITS, 4);
const byCost = (a, b) => a.map((cost, i) => cost - b[i]).find(Boolean) ?? 0;

/** The least `[dropped, recased, inserted]` that turns what was typed into a result, or `undefined`. */
function costOf(typed, result, mustKeep = false) {
  if (result === '') return mustKeep ? undefined : [typed.length, 0, 0];
  const plus = (cost, ...more) => cost?.map((own, i) => own + more[i]);
  const ways = [
    result[0] === '-' && plus(costOf(typed, result.slice(1), true), 0, 0, 1),
    typed && plus(costOf(typed.slice(1), result, mustKeep), 1, 0, 0),
    typed[0]?.toLowerCase() === result[0] &&
      plus(costOf(typed.slice(1), result.slice(1)), 0, Number(typed[0] !== result[0]), 0),
  ];
  return ways.filter(Boolean).sort(byCost)[0];
}

test('conform agrees with brute force', () => {
  fc.assert(
    fc.property(finiteRules, textOf([...'aabB-x'], 5), ({ rule, matches }, typed) => {
      const whole = TEXTS.filter(matches);
      fc.pre(whole.length > 0);
      const live = TEXTS.filter((text) => whole.some((match) => match.startsWith(text)));
      const { text, status } = conform(rule, typed);
      expect([live.includes(text), status]).toEqual([true, matches(text) ? 'match' : 'partial']);
      expect(costOf(typed, text)).toEqual(
        live
          .map((result) => costOf(typed, result))
          .filter(Boolean)
          .sort(byCost)[0],
      );
    }),
  );
});

test('conform never gives a dead text, and changes nothing the second time', () => {
  fc.assert(
    fc.property(randomRules, textOf([...'abA-x😀'], 9), fc.nat(), ({ rule }, typed, at) => {
      fc.pre(rule.status('') !== 'dead');
      const once = conform(rule, typed, { caret: at % (typed.length + 1) });
      expect(rule.status(once.text)).not.toBe('dead');
      expect(conform(rule, once.text, { caret: once.caret })).toEqual(once);
    }),
  );
});

test.each([
  ['5|55', '(5|55'],
  ['|555', '|(555'],
  ['555x|0', '(555|) 0'],
  ['555010012345|', '(555) 010-0123|'],
  ['(555) 01|-0123', '(555) 01|0-123'],
  ['(59|55) 010', '(59|5) 501-0'],
  ['(555) 09|10-012', '(555) 09|1-0012'],
])('a phone mask turns %s into %s', (typed, shown) => {
  const { text, caret } = conform(regex('\\(\\d{3}\\) \\d{3}-\\d{4}'), typed.replace('|', ''), {
    caret: typed.indexOf('|'),
  });
  expect(`${text.slice(0, caret)}|${text.slice(caret)}`).toBe(shown);
});

test('a digit typed anywhere into a field with room loses no other', () => {
  const masks = [regex('\\(\\d{3}\\) \\d{3}-\\d{4}'), regex('\\d{4}( \\d{4}){3}')];
  const digitsOf = (text) => text.replace(/\D/g, '');
  fc.assert(
    fc.property(fc.constantFrom(...masks), textOf([...'012345678'], 9), fc.nat(), (rule, digits, place) => {
      const shown = conform(rule, digits).text;
      const at = place % (shown.length + 1);
      const edited = `${shown.slice(0, at)}9${shown.slice(at)}`;
      const { text, caret } = conform(rule, edited, { caret: at + 1 });
      expect([digitsOf(text), text[caret - 1]]).toEqual([digitsOf(edited), '9']);
    }),
  );
});

test('a separator that still fits stays where it is', () => {
  expect(conform(regex('\\d+\\.\\d{2}'), '1.234', { caret: 1 }).text).toBe('1.23');
});

test('a rule that allows nothing gives the empty text', () => {
  expect(conform(allOf(literal('a'), literal('b')), 'a')).toEqual({ text: '', caret: 0, status: 'dead' });
});

test('ajv with toJsonSchema agrees with the rule', () => {
  const ajv = new Ajv();
  const texts = [...TEXTS, 'a\n', '😀', 'a😀b'];
  fc.assert(
    fc.property(randomRules, ({ rule }) => {
      const validate = ajv.compile(toJsonSchema(rule));
      expect(texts.filter((text) => validate(text))).toEqual(texts.filter(rule.test));
    }),
    { numRuns: 200 },
  );
});
