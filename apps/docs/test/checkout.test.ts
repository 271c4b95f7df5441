// The example app, as a customer would use it.
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { page } from './browser.js';

const messages = () =>
  page.$$eval('[role=alert]', (alerts) =>
    alerts.map((alert) => `${alert.previousSibling.firstChild.textContent.trim()}: ${alert.textContent}`),
  );
const field = (label, index = 0) => page.getByLabel(new RegExp(`^${label}`)).nth(index);
const click = (name) => page.getByRole('button', { name }).click();

const PAGES = ['main', 'tanstack'];

async function open(name) {
  const { outputFiles } = await build({
    entryPoints: [`examples/checkout/src/${name}.tsx`],
    bundle: true,
    write: false,
  });
  await page.evaluate(outputFiles[0].text);
}

test.each(PAGES)('%s.tsx shows what is wrong, and then gives typed values', async (name) => {
  await open(name);
  await field('E-mail').fill('ann@localhost');
  await field('Password').fill('correct horse ');
  await field('Once more').fill('correct horse');
  await field('Phone').pressSequentially('555010');
  await field('Country').selectOption('DE');
  await field('Item').fill('Yarn');
  await click('Add an item');
  await field('Item', 1).fill(' Yarn');
  await field('Tip').pressSequentially('1234.567');
  await click('Order');
  await expect
    .poll(messages)
    .toEqual([
      'E-mail: must be an e-mail address, such as name@example.com',
      'Once more: must match password',
      'Phone: ends too soon: expected "-"',
      'VAT number: is required',
      'Item: repeats item 1',
      'Tip: must be a number of at least 0 with at most 2 decimal places',
      'I agree to the terms: must be accepted',
    ]);

  await field('Language').selectOption('Deutsch');
  await expect.poll(messages).toContain('VAT number: ist erforderlich');

  await field('E-mail').fill('ann@example.com');
  await field('Once more').fill('correct horse ');
  await field('Phone').press('End');
  await field('Phone').pressSequentially('0123');
  await field('VAT').fill(' DE123456789');
  await field('Item', 1).fill('Shuttle');
  await field('Quantity', 1).fill('2');
  await field('Tip').press('End');
  await field('Tip').press('Backspace');
  await field('I agree').check();
  await expect.poll(messages).toEqual([]);
  await click('Order');
  expect(await page.textContent('output p')).toBe('3 items for ann@example.com, with a tip of 1234.56');
  expect(JSON.parse(await page.textContent('output pre'))).toEqual({
    email: 'ann@example.com',
    phone: '(555) 010-0123',
    country: 'DE',
    vat: 'DE123456789',
    items: [
      { name: 'Yarn', quantity: 1 },
      { name: 'Shuttle', quantity: 2 },
    ],
    tip: 1234.56,
    terms: true,
  });
});

test.each(PAGES)('%s.tsx orders no quantity and no phone number that was not typed', async (name) => {
  await open(name);
  await field('E-mail').fill('ann@example.com');
  await field('Password').fill('correct horse');
  await field('Once more').fill('correct horse');
  await field('Country').selectOption('US');
  await field('Item').fill('Yarn');
  await field('I agree').check();
  await field('Quantity').clear();
  await field('Quantity').pressSequentially('1,5');
  for (const [typed, shown] of [
    ['1-555-010-0123', '(1-555-010-0123'],
    ['15550100123', '(155) 501-00123'],
  ]) {
    await field('Phone').clear();
    await field('Phone').pressSequentially(typed);
    await click('Order');
    await expect.poll(messages).toEqual([expect.stringMatching(/^Phone: /), expect.stringMatching(/^Quantity: must/)]);
    expect([await field('Phone').inputValue(), await field('Quantity').inputValue()]).toEqual([shown, '1,5']);
  }
});
