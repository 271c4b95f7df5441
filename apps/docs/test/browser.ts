// Serves the built site, and gives each test a fresh page. An error on the page, or a request that leaves it, fails it.
import { join } from 'node:path';
import axe from 'axe-core';
import { context } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { browserPath } from '../scripts/find-browser.js';

export const servedir = join(import.meta.dirname, '../dist');
export let origin, page;
let server, browser, faults;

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
});

afterEach(async () => {
  await page.context().close();
  expect(faults, 'errors and outside requests').toEqual([]);
});

/** What axe finds wrong with the page. */
export async function violations() {
  await page.evaluate(axe.source);
  return page.evaluate(async () =>
    (await window.axe.run()).violations.map(({ id, impact, nodes }) => ({ id, impact, html: nodes[0].html })),
  );
}

export const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);

/** Pastes a text in the field that has the focus. */
export async function paste(text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}
