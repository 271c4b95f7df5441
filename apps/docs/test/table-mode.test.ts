import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { origin, page, pageWidth, violations } from './browser.js';

beforeEach(async () => {
  await page.goto(`${origin}/playground/`);
  await page.getByText('Check a table').click();
});

const HEADER = 'Order;Email;Day;Quantity;Note\r\n';
const GOOD = 'A10001;ann@example.com;2024-02-28;2;"café; crème"\r\n';
const showing = (text) => page.locator('#rows[aria-busy=false]').getByText(text).waitFor();

test('reads a File, marks the failing cells as text, and saves the good rows', async () => {
  const requests = [];
  page.context().on('request', (request) => requests.push(`${request.method()} ${new URL(request.url()).search}`));
  const text = `${HEADER}${GOOD.repeat(5000)}A10002;<b>x</b>;2024-02-28;2;\r\nA10003;short\r\n`;
  await page.setInputFiles('#file', { name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') });
  await showing('5,000 of 5,002 rows pass');
  await showing('read as Windows-1252');
  expect(await page.locator('#rows mark').allInnerTexts()).toEqual(['<b>x</b>', 'A10003;short']);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Save the good rows', { exact: true }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('orders-valid.csv');
  expect(readFileSync(await download.path(), 'utf8')).toBe(`\ufeff${HEADER}${GOOD.repeat(5000)}`);
  expect(requests.filter((request) => request !== 'GET ')).toEqual([]);
});

test('takes a dropped file, and keeps it out of a link', async () => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'a.csv'));
    return transfer;
  }, HEADER + GOOD);
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  await showing('1 of 1 rows pass');
  await page.fill('#form', '{ "mail": "email" }');
  await showing('has no column "mail"');
  await page.click('#share');
  const link = await page.evaluate(() => location.href);
  await page.goto('about:blank');
  await page.goto(link);
  await showing('Choose a file');
  expect(await page.inputValue('#form')).toBe('{ "mail": "email" }');
});

test('is accessible, and fits a phone', async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  await showing('1 of 4 rows pass');
  expect([await violations(), await pageWidth()]).toEqual([[], 390]);
});
