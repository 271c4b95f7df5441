// Pages that call `conform` from Maskito by hand, with only a caret, as the manual of 0.2.0 showed.
import { expect, test } from 'vitest';
import { open, play } from './typing.js';

const programFor = (kind) => `
  import { conform, regex } from '@heddle/core';
  import { date } from '@heddle/formats';
  import { Maskito } from '@maskito/core';
  const rule = {
    phone: regex(/\\(\\d{3}\\) \\d{3}-\\d{4}/),
    card: regex(/\\d{4}( \\d{4}){3}/),
    date: date({ format: 'DD.MM.YYYY' }),
    postcode: regex(/[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2}/),
  }.${kind};
  new Maskito(document.querySelector('input'), {
    mask: /^/,
    postprocessors: [
      ({ value, selection: [, end] }) => {
        const { text, caret } = conform(rule, value, { caret: end });
        return { value: text, selection: [caret, caret] };
      },
    ],
  });`;

test.each([
  ['phone', '555', '(555|'],
  ['phone', '5550100123', '(555) 010-0123|'],
  ['phone', '[555.010.0123]', '(555) 010-0123|'],
  ['phone', '5550{Backspace}{Backspace}{Backspace}{Backspace}', '(55|'],
  ['phone', '5550100123{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', '(555) 010|-0123'],
  ['phone', '5550100123{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}{Backspace}', '(555) 01|0-123'],
  ['phone', '555010{Home}{ArrowRight}{ArrowRight}9', '(59|5) 501-0'],
  ['card', '12345678{Home}{ArrowRight}9', '19|23 4567 8'],
  ['card', '41111x1', '4111 1x1|'],
  ['card', '[4111-1111-1111-1111]', '4111 1111 1111 1111|'],
  ['card', '123456789{Home}{ArrowRight}{Delete}', '1|345 6789'],
  ['card', '12345678{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', '1234| 5678'],
  ['date', '3104', '31.04|'],
  ['date', '[29/02/2024]', '29.02.2024|'],
  ['date', '1203{Backspace}{Backspace}{Backspace}', '12|'],
  ['date', '12032024{Home}{Shift+ArrowRight}2', '2|2.03.2024'],
  ['postcode', 'm11ae', 'M1 1AE|'],
  ['postcode', '[sw1a1aa]', 'SW1A 1AA|'],
  ['postcode', 'm11ae{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', 'M1| 1AE'],
  ['postcode', 'm11ae{Home}{ArrowRight}{ArrowRight}4', 'M14| 1AE'],
])('a %s field that gets %s shows %s', async (kind, script, expected) => {
  await open('<input>', programFor(kind));
  expect(await play('input', script)).toBe(expected);
});
