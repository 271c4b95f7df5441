import { beforeEach, describe, expect, test } from 'vitest';
import { runExample } from '../../../test/run-example.js';
import { origin, page, pageWidth, paste, violations } from './browser.js';

beforeEach(() => page.goto(`${origin}/playground/`));

/** The text of a panel, once it is up to date. */
const shown = async (id) => (await page.locator(`#${id}[aria-busy=false]`).innerText()).replace(/\s+/g, ' ');

async function write(form, kind, source) {
  await page.locator(`#${form}`).getByText(kind, { exact: true }).click();
  await page.fill(`#${form} textarea`, source);
}

/** Makes a link, and opens it afresh. */
async function openSharedLink() {
  await page.click('#share');
  const link = await page.evaluate(() => location.href);
  await page.goto('about:blank');
  await page.goto(link);
  return link;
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
  const link = await openSharedLink();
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

test.each(['Read /…/', 'paste'])('understands a regex literal, by %s', async (way) => {
  await page.fill('#a textarea', '');
  if (way === 'paste') await paste('/a\\/b+/gi');
  else await page.keyboard.type('/a\\/b+/gi').then(() => page.locator('#a').getByText(way).click());
  await page.fill('#value', 'A/bB');
  expect([await page.inputValue('#a textarea'), await shown('verdict')]).toEqual([
    'a\\/b+',
    expect.stringMatching(/^match/),
  ]);
});

test('keeps the flags of a literal that have no box, and leaves a path alone', async () => {
  await page.fill('#a textarea', '/usr/bin/');
  expect(await page.inputValue('#a textarea')).toBe('/usr/bin/');
  await page.fill('#a textarea', '/a.b/s');
  await page.fill('#value', 'a\nb');
  expect(await shown('verdict')).toMatch(/^match/);
});

test('masks a field by the current rule', async () => {
  await page.getByRole('button', { name: 'Phone' }).click();
  await shown('mask');
  await page.locator('#masked').pressSequentially('5550100123');
  expect([await shown('mask'), await page.inputValue('#masked')]).toEqual(['Complete.', '(555) 010-0123']);
  await write('a', 'Regex', '\\d\\d:\\d\\d');
  expect([await shown('mask'), await page.inputValue('#masked')]).toEqual([
    'This does not fit, so it stays as typed.',
    '(555) 010-0123',
  ]);
  await page.fill('#masked', '0930');
  expect([await shown('mask'), await page.inputValue('#masked')]).toEqual(['Complete.', '09:30']);
});

test('opens a large automaton fitted to view, with plain labels', async () => {
  await page.getByRole('button', { name: 'Password' }).click();
  await shown('drawing');
  const overflow = () =>
    page.$eval(
      '.canvas',
      (canvas) => canvas.scrollWidth - canvas.clientWidth + canvas.scrollHeight - canvas.clientHeight,
    );
  await page.$eval('.canvas img', (image) => image.decode());
  expect(await overflow()).toBeLessThanOrEqual(1);
  expect(decodeURIComponent(await page.getAttribute('.canvas img', 'src'))).toMatch(/not ␣ 0–9/);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect(await overflow()).toBeGreaterThan(100);
});

/** Runs the copied code, which must log some values. */
async function expectCopiedCode(...logged) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.click('#copy');
  await page.getByText('The code is copied').waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const claiming = code.replace(
    /^console\.log\((.*)\);$/gm,
    (_, value) => `(${value})${logged[0][0]}; // => ${JSON.stringify(logged.shift()[1])}`,
  );
  expect([await runExample(claiming), logged]).toEqual([code.split('console.log').length - 1, []]);
}

test.each([
  ['Regex', '["\'`]\\$\\{\\d', '`${1'],
  ['Glob', '*.{a,b}', 'x.b'],
  ['JSON spec', '{"allOf":["email",{"glob":"a*"}]}', 'a@b'],
])('copies a %s as TypeScript that runs', async (kind, source, value) => {
  await write('a', kind, source);
  await page.fill('#value', value);
  await expectCopiedCode(['.ok', true]);
});

describe('search', () => {
  beforeEach(() => page.getByText('Search a text').click());
  const cells = () =>
    page.$$eval('#findings tr', (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join()));

  test('gives the verdict, marks the part at fault, and plots the steps', async () => {
    await page.fill('#pattern', '/^<b>(\\w+ ?)*$/');
    expect(await shown('diagnosis')).toMatch(
      /^Yes. It takes exponential time[^]*too many steps to count[^]*Heddle: \d/,
    );
    expect([await page.textContent('#diagnosis mark'), await page.locator('.plot polyline').count()]).toEqual([
      '(\\w+ ?)*',
      2,
    ]);
    expect(await shown('diagnosis')).toContain('^<b>((?<!\\w)\\w+ ?)*$');
    await page.fill('#pattern', '/\\d+/g');
    expect(await shown('diagnosis')).toMatch(/^No. It is proved/);
  });

  test('highlights, lists groups and replaces, and copies that as TypeScript', async () => {
    await page.fill('#pattern', '/((?<key>[a-z]+))=(\\d)?/gi');
    await page.fill('#text', 'x A=1\n\nb=');
    await page.fill('#replacement', '$<key>:$3');
    expect(await shown('findings')).toMatch(/^2 matches/);
    expect(await page.locator('#findings mark').allTextContents()).toEqual(['A=1', 'b=']);
    expect(await cells()).toEqual(['Line,Match,$1,key,$3', '1,A=1,A,A,1', '3,b=,b,b,none']);
    expect(await page.textContent('.replaced')).toBe('x A:1\n\nb:');
    await expectCopiedCode(['.length', 2], ['', 'x A:1\n\nb:']);
  });

  test('keeps markup as text, through a link too', async () => {
    const markup = '<img src=x onerror=alert(1)><b>';
    for (const [id, text] of Object.entries({ pattern: '(<b>)', text: markup, replacement: markup }))
      await page.fill(`#${id}`, text);
    await openSharedLink();
    expect(await shown('findings')).toContain(markup);
    expect([await page.textContent('#findings mark'), await page.locator('main :is(img, b)').count()]).toEqual([
      '<b>',
      0,
    ]);
  });

  test('answers a pattern that hangs RegExp, and explains a broken one', async () => {
    await page.getByRole('button', { name: 'Hangs RegExp' }).click();
    expect(await shown('findings')).toMatch(/^1 match /);
    await page.fill('#pattern', 'a(');
    expect(await shown('findings')).toMatch(/^(?!.*JSON).*Unterminated group/);
  });
});

test.each(['light', 'dark'])('fits a phone and passes an accessibility audit, in %s colours', async (colorScheme) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.emulateMedia({ colorScheme });
  for (const mode of ['Check a value', 'Search a text']) {
    await page.getByText(mode).click();
    for (const preset of await page.locator('#presets button').all()) {
      await preset.click();
      await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
      expect([await pageWidth(), await violations()]).toEqual([340, []]);
    }
  }
});
