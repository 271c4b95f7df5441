import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import axe from 'axe-core';
import { build, context } from 'esbuild';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { email } from '@heddle/formats';
import { textOf } from '../../../test/arbitraries.js';
import { crossRuntimeProgram } from '../../../test/cross-runtime.js';
import { browserPath } from '../scripts/find-browser.js';

const servedir = join(import.meta.dirname, '../dist');
let server, browser, origin, page, faults;

beforeAll(async () => {
  if (!browserPath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  server = await context({});
  origin = `http://127.0.0.1:${(await server.serve({ servedir, host: '127.0.0.1', port: 0 })).port}`;
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  browser = await chromium.launch({ executablePath: browserPath, args });
});

afterAll(async () => {
  await browser?.close();
  await server?.dispose();
});

beforeEach(async () => {
  faults = [];
  page = await (await browser.newContext()).newPage();
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.context().route(
    (url) => url.origin !== origin,
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  await page.goto(`${origin}/playground/`);
});

afterEach(async () => {
  await page.context().close();
  expect(faults, 'errors and outside requests').toEqual([]);
});

/** The text of a panel, once it is up to date. */
const shown = async (id) => (await page.locator(`#${id}[aria-busy=false]`).innerText()).replace(/\s+/g, ' ');

async function write(form, kind, source) {
  await page.locator(`#${form}`).getByText(kind).click();
  await page.fill(`#${form} textarea`, source);
}

test('judges a value as it is typed', async () => {
  await write('a', 'Regex', '[A-Z]\\d😀');
  await page.fill('#value', '');
  for (const [key, expected] of [
    ['A', /^partial .* Next \[0-9\]$/],
    ['1', /^partial .* Next \[😀\]$/],
    ['😀', /^match .* Next nothing more$/],
    ['😂', /^dead .* found "😂"/],
  ]) {
    await page.keyboard.type(key);
    expect(await shown('verdict')).toMatch(expected);
  }
  expect(await page.innerText('#verdict mark')).toBe('😂');
});

test('counts, lists, draws and compares', async () => {
  await write('a', 'Glob', '{8..1200}');
  await write('b', 'JSON spec', '{"integer":{"min":0,"max":9}}');
  expect(await shown('survey')).toMatch(/^1,193 strings In order 8 9 10 /);
  expect(await shown('comparison')).toMatch(/^overlap .* Both 8 First only \d\d Second only 0$/);
  await shown('drawing');
  await page.waitForFunction(() => document.querySelector('#drawing img').naturalWidth > 100);
  await page.click('#comparison .sample');
  expect([await page.inputValue('#value'), await shown('verdict')]).toEqual(['8', expect.stringMatching(/^match/)]);
});

test.each([
  ['Regex', 'a(', 'Unterminated group'],
  ['JSON spec', '{', 'not valid JSON'],
  ['JSON spec', '{"glbo":"*"}', 'Did you mean "glob"?'],
  ['JSON spec', '"unique"', 'The value is valid'],
])('explains the %s %s', async (kind, source, message) => {
  await write('a', kind, source);
  expect(await shown('verdict')).toContain(message);
});

test('answers while a heavy analysis is still running', async () => {
  await write('a', 'JSON spec', '{"withLimits":{"rule":{"regex":"[ab]*a[ab]{40}"},"maxStates":1e9}}');
  await page.fill('#value', 'abc');
  expect(await shown('verdict')).toMatch(/^dead/);
  expect(await page.getAttribute('#survey', 'aria-busy')).toBe('true');
  await write('a', 'Regex', 'a|b');
  expect(await shown('survey')).toMatch(/^2 strings/);
});

test('shows markup as text, from a shared link too', async () => {
  const markup = '<img src=x onerror=alert(1)>"&amp;</svg>';
  await write('a', 'JSON spec', JSON.stringify({ literal: markup, label: markup }));
  await page.fill('#value', `${markup}<b>`);
  await page.click('#share');
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  expect(await shown('verdict')).toContain(`${markup}<b> Why ${markup}`);
  expect(await shown('survey')).toContain(markup);
  await shown('drawing');
  await page.waitForFunction(() => document.querySelector('#drawing img').naturalWidth > 100);
  expect(await page.locator('main :is(img, b, svg)').count()).toBe(1);

  await page.goto(link.slice(0, -1));
  await page.getByText('This link is damaged').waitFor();
});

test('opens a link from the first release', async () => {
  await page.goto(`${origin}/playground/#JGoZUWwkKCtrpxABQxYqLxVpYyLWyqsRiyEEE_7ZH7Mn6qeP1PLPfiJRQ`);
  await page.getByText('The value is valid').waitFor();
  expect([await page.inputValue('#value'), await shown('comparison')]).toEqual([
    'A.TS',
    expect.stringMatching(/^overlap/),
  ]);
});

test('works by keyboard alone', async () => {
  await page.getByRole('button', { name: 'Copy a link' }).focus();
  for (const key of ['Tab', 'ArrowRight', 'Tab', 'Space', 'Tab', 'Control+A']) await page.keyboard.press(key);
  await page.keyboard.type('*.ts');
  for (const key of ['Tab', 'Control+A']) await page.keyboard.press(key);
  await page.keyboard.type('A.TS');
  expect(await shown('verdict')).toMatch(/^match/);
});

test.each(['light', 'dark'])('fits a phone and passes an accessibility audit, in %s colours', async (colorScheme) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.emulateMedia({ colorScheme });
  await page.evaluate(axe.source);
  for (const preset of await page.locator('#presets button').all()) {
    await preset.click();
    for (const id of ['verdict', 'survey', 'drawing', 'comparison']) await shown(id);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    expect(
      await page.evaluate(async () => (await window.axe.run()).violations.map(({ id, nodes }) => [id, nodes[0].html])),
    ).toEqual([]);
  }
});

test('leads from the playground to the manual, the reference and back', async () => {
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.locator('.col-content').getByRole('link', { name: 'Recipes' }).click();
  await page.getByRole('heading', { name: 'Searching and splitting' }).waitFor();
  await page.getByRole('link', { name: 'Playground' }).click();
  await page.getByRole('link', { name: 'Reference' }).click();
  expect(await page.innerText('.col-content')).toMatch(/@heddle\/compression/);
});

test('has no broken link', () => {
  const pages = readdirSync(servedir, { recursive: true }).filter((path) => path.endsWith('.html'));
  const broken = pages.flatMap((path) =>
    [...readFileSync(join(servedir, path), 'utf8').matchAll(/ (?:href|src)="(?!https:|#)([^"#]+)/g)]
      .filter(([, target]) => target.endsWith('.md') || !existsSync(join(servedir, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect([pages.length > 200, broken]).toEqual([true, []]);
});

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
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.focus('input');
  for (const [typed, pressed, pasted] of keys.matchAll(/\{(.+?)\}|\[(.+?)\]|./g)) {
    if (pasted) await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
    await (pressed || pasted ? page.keyboard.press(pressed ?? 'ControlOrMeta+V') : page.keyboard.type(typed));
  }
  expect(
    await page.$eval(
      'input',
      ({ value, selectionStart }) => `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`,
    ),
  ).toBe(expected);
});
