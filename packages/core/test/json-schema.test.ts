import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJsonSchema } from '@heddle/core';
import { allTexts } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { randomRules, UNITS } from './random-rules.js';

const TEXTS = allTexts(UNITS, 4);

test('ajv with toJsonSchema agrees with the rule', () => {
  const ajv = new Ajv();
  const texts = [...TEXTS, 'a\n', '😀', 'a😀b'];
  fc.assert(
    fc.property(randomRules, ({ rule }) => {
      const validate = ajv.compile(toJsonSchema(rule));
      expect(texts.filter((text) => validate(text))).toEqual(texts.filter(rule.test));
    }),
    { numRuns: ifLong(200) },
  );
});
