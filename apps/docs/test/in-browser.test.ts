// The libraries in a real browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { email } from '@heddle/formats';
import { textOf } from '../../../test/arbitraries.js';
import { crossRuntimeProgram } from '../../../test/cross-runtime.js';
import { origin, page, paste } from './browser.js';

// The clipboard needs a page with an origin.
beforeEach(() => page.goto(`${origin}/modules.html`));

test('LinearRegExp gives the same results in Chromium as RegExp does in Node', async () => {
  expect(await page.evaluate(`${await crossRuntimeProgram()}; differences`)).toEqual([]);
});

test("email agrees with Chromium's own field", async () => {
  const part = textOf([...'aaB1-._+!"(@ ', 'a'.repeat(31)], 5);
  const texts = fc
    .sample(
      fc.tuple(part, part).map((parts) => parts.join('@')),
      5000,
    )
    .filter((text) => text === text.trim());
  const verdicts = await page.evaluate((values) => {
    const field = Object.assign(document.createElement('input'), { type: 'email' });
    return values.map((value) => Object.assign(field, { value }).validity.valid);
  }, texts);
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(100);
  expect(texts.map(email().test)).toEqual(verdicts);
});

// The keys: text is typed, `{…}` is pressed, and `[…]` is pasted. In what is shown, `|` is the caret.
test.each([
  ['phone', '555', '(555|'],
  ['phone', '5550100123', '(555) 010-0123|'],
  ['phone', '[555.010.0123]', '(555) 010-0123|'],
  ['phone', '5550{Backspace}{Backspace}{Backspace}{Backspace}', '(55|'],
  ['phone', '5550100123{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', '(555) 010|-0123'],
  ['phone', '5550100123{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}{Backspace}', '(555) 01|0-123'],
  ['phone', '555010{Home}{ArrowRight}{ArrowRight}9', '(59|5) 501-0'],
  ['card', '12345678{Home}{ArrowRight}9', '19|23 4567 8'],
  ['card', '41111x1', '4111 11|'],
  ['card', '[4111-1111-1111-1111]', '4111 1111 1111 1111|'],
  ['card', '123456789{Home}{ArrowRight}{Delete}', '1|345 6789'],
  ['card', '12345678{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', '1234| 5678'],
  ['date', '3104', '31.0|'],
  ['date', '[29/02/2024]', '29.02.2024|'],
  ['date', '1203{Backspace}{Backspace}{Backspace}', '12|'],
  ['date', '12032024{Home}{Shift+ArrowRight}2', '2|2.03.2024'],
  ['postcode', 'm11ae', 'M1 1AE|'],
  ['postcode', '[sw1a1aa]', 'SW1A 1AA|'],
  ['postcode', 'm11ae{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}', 'M1| 1AE'],
  ['postcode', 'm11ae{Home}{ArrowRight}{ArrowRight}4', 'M14| 1AE'],
])('a %s field that gets %s shows %s', async (kind, keys, expected) => {
  const recipe = /```ts\n([^]*?)```/.exec(readFileSync('docs/forms.md', 'utf8').split('## Masks')[1])[1];
  const contents = `${recipe}
    import { regex } from '@heddle/core';
    import { date } from '@heddle/formats';
    const rules = {
      phone: regex(/\\(\\d{3}\\) \\d{3}-\\d{4}/),
      card: regex(/\\d{4}( \\d{4}){3}/),
      date: date({ format: 'DD.MM.YYYY' }),
      postcode: regex(/[A-Z]{1,2}\\d[A-Z\\d]? \\d[A-Z]{2}/),
    };
    document.body.replaceChildren(document.createElement('input'));
    mask(document.querySelector('input'), rules.${kind});`;
  const stdin = { contents, loader: 'ts', resolveDir: join(import.meta.dirname, '..') };
  await page.evaluate((await build({ stdin, bundle: true, write: false })).outputFiles[0].text);
  await page.focus('input');
  for (const [typed, pressed, pasted] of keys.matchAll(/\{(.+?)\}|\[(.+?)\]|./g)) {
    await (pasted ? paste(pasted) : pressed ? page.keyboard.press(pressed) : page.keyboard.type(typed));
  }
  expect(
    await page.$eval(
      'input',
      ({ value, selectionStart }) => `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`,
    ),
  ).toBe(expected);
});
