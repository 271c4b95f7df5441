// The manual's four fields, beside the same four in imask.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { page } from './browser.js';
import { open, play } from './typing.js';

const manual = readFileSync('docs/masks.md', 'utf8');
const block = (language) => new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(manual)[1];
const modules = { './masks.js': block('ts') };
const [html, program] = block('html').split(/<\/?script.*>/);

const PAGES = {
  plain: () => open(html, program, modules),
  react: () =>
    open(
      '<main></main>',
      `${block('tsx')}
      import { createRoot } from 'react-dom/client';
      createRoot(document.querySelector('main')).render(<Payment />);`,
      modules,
    ).then(() => page.waitForFunction(() => new Promise((done) => setTimeout(done, 100, document.forms.length)))),
  imask: () =>
    open(
      html,
      `import IMask from 'imask';
      const masks = {
        phone: { mask: '(000) 000-0000' },
        card: { mask: '0000 0000 0000 0000' },
        date: { mask: Date },
        amount: { mask: Number, scale: 2, radix: '.', mapToRadix: [], thousandsSeparator: ',' },
      };
      for (const input of document.querySelectorAll('input')) IMask(input, masks[input.name]);`,
    ),
};

const CLEAR = '{ControlOrMeta+A}{Backspace}';
const UNDO = '{ControlOrMeta+Z}';
const fieldOf = (name) => `[name=${name}]`;

/** A script, what Heddle shows, and what imask shows if that differs. */
const SCRIPTS = {
  phone: [
    ['555', '(555|'],
    ['5550100123', '(555) 010-0123|'],
    ['555x01001239', '(555x01001239|', '(555) 010-0123|'],
    ['1-555-010-0123', '(1-555-010-0123|', '(155) 501-0012|'],
    ['[555.010.0123]', '(555) 010-0123|'],
    ['[+1 555 010 0123]', '+1 555 010 0123|', '(155) 501-0012|'],
    ['[555 0100 ext 123]', '555 0100 ext 123|', '(555) 010-0123|'],
    ['<5550100123>', '(555) 010-0123|'],
    ['<+15550100123>', '+15550100123|', '(155) 501-0012|'],
    ['5550100123@6-9;99', '(555) 99|0-123'],
    ['5550100123@1-4;[212]', '(212|) 010-0123'],
    ['555010@2;9', '(59|5) 501-0'],
    [`5550${UNDO}`, '(555|'],
    ['«５５５０１０»', '(555) 010|', '(|'],
    ['«555»0', '(555) 0|'],
  ],
  card: [
    ['4111111111111111', '4111 1111 1111 1111|'],
    ['4111 1111 1', '4111 1111 1|'],
    ['[4111-1111-1111-1111]', '4111 1111 1111 1111|'],
    ['[4111 1111 1111 1111 123]', '4111 1111 1111 1111 123|', '4111 1111 1111 1111|'],
    ['<4111111111111111>', '4111 1111 1111 1111|'],
    ['12345678@2-7;9', '129|7 8'],
    ['1234567890123456@2;9', '129|34 5678 9012 3456', '12|34 5678 9012 3456'],
    [`12345678{Backspace}${UNDO}`, '1234 5678|'],
    ['«12345»', '1234 5|'],
  ],
  date: [
    ['31042024', '31.042024|', '31.04.202|'],
    ['07102020', '07.10.2020|'],
    ['7.10.2020', '07.10.2020|', '10.02.|'],
    ['[7/10/2020]', '07.10.2020|', '10.02.|'],
    ['[2020-10-07]', '2020-10-07|', '20.01.7|'],
    ['<07.10.2020>', '07.10.2020|'],
    ['31122020@0-1;2', '2|1.12.2020'],
    ['12112012@0-3;25', '25|.11.2012'],
    ['31122020@3-5;01', '31.01|.2020'],
    [`071${UNDO}`, '07|'],
    ['«０７１０»', '07.10|', '|'],
  ],
  amount: [
    ['1234567.5', '1,234,567.5|'],
    ['-.5', '-0.5|', '-.5|'],
    ['12,50{Tab}', '12.50|', '1,250|'],
    ['5.{Tab}', '5|'],
    ['1.239', '1.239|', '1.23|'],
    ['[$1,234.50]', '1,234.50|'],
    ['[1.234,50]', '1,234.50|', '1.23|'],
    ['[5k]', '5k|', '5|'],
    ['<1234.5>', '1,234.5|'],
    ['10000@0-1;2', '2|0,000'],
    [`12345${UNDO}`, '1,234|'],
    ['«１２３４»', '1,234|', '|'],
  ],
};

describe.each(Object.keys(PAGES))('%s', (kind) => {
  test.each(Object.keys(SCRIPTS))('the %s field', async (name) => {
    await PAGES[kind]();
    for (const [script, own, theirs = own] of SCRIPTS[name])
      expect(await play(fieldOf(name), CLEAR + script), script).toBe(kind === 'imask' ? theirs : own);
  });
});

// Beside a separator imask only moves the caret, and in a date it leaves a `_` or guesses.
test.each([
  ['phone', '(123) 456-7890'],
  ['card', '1234 5678 9012 3456'],
  ['date', '21.12.2034'],
  ['amount', '1,234,567.89'],
])('Backspace and Delete at every place of the %s take the nearest digit, and no other', async (name, full) => {
  const edits = ['Backspace', 'Delete'].flatMap((key) => Array.from(`${full}|`, (_, at) => ({ key, at })));
  const shown = { plain: [], imask: [] };
  for (const [kind, texts] of Object.entries(shown)) {
    await PAGES[kind]();
    for (const { key, at } of edits) texts.push(await play(fieldOf(name), `<${full}>@${at};{${key}}`));
  }
  // An amount's point is no decoration, so it is deleted like a digit.
  const meaningOf = (text) => text.replace(name === 'amount' ? /,/g : /[^\d|]/g, '');
  edits.forEach(({ key, at }, i) => {
    const before = meaningOf(`${full.slice(0, at)}|${full.slice(at)}`);
    expect(meaningOf(shown.plain[i]), `${key} at ${at}`).toBe(before.replace(key === 'Delete' ? /\|./ : /.\|/, '|'));
    const isSeparator = !/\d/.test(full.charAt(key === 'Delete' ? at : at - 1));
    if (!isSeparator && name !== 'date') expect(shown.plain[i]).toBe(shown.imask[i]);
  });
});

test('a digit of a full date is replaced by typing the new one and deleting the old', async () => {
  await PAGES.plain();
  expect(await play(fieldOf('date'), '15122020@1;8{Delete}{Tab}')).toBe('18|.12.2020');
});

test('a typed separator stays between its digits, through Backspace and undo', async () => {
  await PAGES.plain();
  for (const [script, expected] of [
    ['3,1415', '3,1415|'],
    ['12,500{Backspace}', '12,50|'],
    [`12,500x${UNDO}{Backspace}`, '12,50|'],
    ['12500{Backspace}', '1,250|'],
    ['1234,56', '1,234.56|'],
  ])
    expect(await play(fieldOf('amount'), CLEAR + script), script).toBe(expected);
  expect(await play(fieldOf('phone'), '15550100123{Tab}')).toMatch('(155) 501-00123');
  expect(await play(fieldOf('phone'), '@1;{Delete}')).toBe('(|555) 010-0123');
});

test('an undo restores what was typed, and maskitoTransform still masks', async () => {
  await open(
    '<input>',
    `import { Maskito, maskitoTransform } from '@maskito/core';
    import { masks } from './masks.js';
    new Maskito(document.querySelector('input'), masks.amount);
    window.transform = (text) => maskitoTransform(text, masks.amount);`,
    modules,
  );
  expect(await play('input', `1,50${UNDO}`)).toBe('1,5|');
  expect(await page.evaluate(() => ['1,5', '1234'].map(window.transform))).toEqual(['1.5', '1,234']);
});

test.each(['email', 'number'])('a field of type %s is refused', async (type) => {
  await open(
    `<input type="${type}">`,
    `import { Maskito } from '@maskito/core';
    import { masks } from './masks.js';
    try {
      new Maskito(document.querySelector('input'), masks.phone);
    } catch (error) {
      document.title = String(error);
    }`,
    modules,
  );
  expect(await page.title()).toMatch(/^TypeError: This field has no caret/);
});
