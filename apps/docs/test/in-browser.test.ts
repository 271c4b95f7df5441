// The libraries in a real browser.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { email } from '@heddle/formats';
import { textOf } from '../../../test/arbitraries.js';
import { crossRuntimeProgram } from '../../../test/cross-runtime.js';
import { origin, page } from './browser.js';

beforeEach(() => page.goto(`${origin}/modules.html`));

test('LinearRegExp gives the same results in Chromium as RegExp does in Node', async () => {
  expect(await page.evaluate(`${await crossRuntimeProgram()}; differences`)).toEqual([]);
});

test('the guard protects a page, and changes none of the results', async () => {
  await page.evaluate(readFileSync('packages/guard/dist/register.js', 'utf8'));
  const found = await page.evaluate(() => {
    const text = `${'a'.repeat(99)}!`;
    return [/^(a+)+$/.test(text), text.search('^(a|a)*$'), text.replace(/^(a+)+$|(!)/g, '<$2>').slice(-4), RegExp.$2];
  });
  expect(found).toEqual([false, -1, 'a<!>', '!']);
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
