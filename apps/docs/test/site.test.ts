import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { origin, page, pageWidth, servedir, violations } from './browser.js';

const read = (path) => readFileSync(join(servedir, path), 'utf8');
const pages = readdirSync(servedir, { recursive: true }).filter((path) => path.endsWith('.html'));

function exists(link) {
  const [path, anchor] = link.split('#');
  return (
    !path.endsWith('.md') && existsSync(join(servedir, path)) && (!anchor || read(path).includes(` id="${anchor}"`))
  );
}

test('leads from the front page to the guide, the playground and the reference', async () => {
  await page.goto(origin);
  await page.getByRole('link', { name: 'Get started' }).click();
  await page.getByRole('heading', { name: 'Getting started', level: 1 }).waitFor();
  await page.getByRole('link', { name: 'Playground' }).click();
  await page.getByRole('link', { name: 'Reference' }).click();
  await page.getByRole('main').getByRole('link', { name: '@heddle/core', exact: true }).click();
  // A click returns once the next page has begun to load, and reading it then may find only its first half.
  await page.waitForURL(/_heddle_core\.html$/);
  expect(await page.locator('[role=main] details').last().innerText()).toMatch(
    /^\s*For plugin authors[^]*expectString/,
  );
});

test.each([
  ['password', 'Check a password', 'Recipes.html#check-a-password'],
  ['delimiter', 'How a table is read', 'CSV_import.html#how-a-table-is-read'],
  ['foldLookalikes', '@heddle/unicode.foldLookalikes', '.foldLookalikes.html'],
])('a search for %s leads to its place', async (query, title, place) => {
  await page.goto(origin);
  await page.waitForFunction(() => !document.querySelector('#tsd-search-status').textContent.includes('Preparing'));
  await page.getByRole('button', { name: 'Search' }).click();
  await page.fill('#tsd-search-input', query);
  await page.locator('#tsd-search-results a', { hasText: title }).first().click();
  await page.waitForURL((url) => url.href.includes(place));
  expect(await page.locator('h1').count()).toBe(1);
});

test.each([
  ['ReDoS', 'ReDoS_protection.html'],
  ['react-hook-form', 'Forms.html#react-hook-form-and-tanstack-form'],
  ['i18n', 'Forms.html#messages-and-i18n'],
  ['CSV', 'CSV_import.html'],
  ['mask', 'Input_masks.html'],
])('a search for %s finds %s first, with an excerpt', async (query, place) => {
  await page.goto(`${origin}/documents/Recipes.html`);
  await page.waitForFunction(() => !document.querySelector('#tsd-search-status').textContent.includes('Preparing'));
  await page.getByRole('button', { name: 'Search' }).click();
  await page.fill('#tsd-search-input', query);
  const first = page.locator('#tsd-search-results a').first();
  expect((await first.locator('.excerpt').textContent()).length).toBeGreaterThan(60);
  expect((await first.getAttribute('href')).split('/').at(-1)).toBe(place);
});

test('has no broken link, in its pages or its search index', () => {
  const links = pages.flatMap((path) =>
    Array.from(read(path).matchAll(/ (?:href|src)="(?!https:|#|[^"]*icons\.svg)([^"]+)/g), ([, target]) =>
      join(dirname(path), target),
    ),
  );
  const { rows } = JSON.parse(inflateSync(Buffer.from(/"(.*)"/.exec(read('assets/search.js'))[1], 'base64')));
  const all = [...new Set([...links, ...rows.map(({ url }) => url)])];
  expect([all.length > 500, all.filter((link) => !exists(link))]).toEqual([true, []]);
});

test('every page has a title', () => expect(pages.filter((path) => read(path).split('<h1').length !== 2)).toEqual([]));

test.each(['light', 'dark'])(
  'fits a phone, wraps its code and has no serious fault, in %s colours',
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    const samples = [
      'index',
      'modules',
      'documents/Forms',
      'modules/_heddle_codec',
      'functions/_heddle_core.finder',
      'interfaces/_heddle_core.Rule',
    ];
    for (const [i, path] of samples.entries()) {
      await page.goto(`${origin}/${path}.html`);
      await page.getByRole('main').waitFor();
      for (const width of i % 2 ? [390] : [1280, 390]) {
        await page.setViewportSize({ width, height: 800 });
        const serious = (await violations()).filter(({ impact }) => ['serious', 'critical'].includes(impact));
        expect([await pageWidth(), serious], path).toEqual([width, []]);
      }
    }
    expect(await page.$$eval('pre code', (blocks) => blocks.some((code) => code.scrollWidth > code.clientWidth))).toBe(
      false,
    );
  },
);
