import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import axe from 'axe-core';
import { context } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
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
