import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields } from '@heddle/core';
import { decimal } from '@heddle/numeric';

test('a short decimal converts to what Number gives', () => {
  const form = fields({ n: decimal() }, { convert: true });
  const texts = fc.sample(fc.stringMatching(/^-?[1-9]\d{0,6}(\.\d{1,7})?$|^0\.\d{1,13}$/), 5000);
  expect(texts.map((n) => form.parse({ n }).value.n)).toEqual(texts.map(Number));
});
