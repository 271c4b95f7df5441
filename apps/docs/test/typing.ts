// Puts fields on the page, and edits them with real key events.
import { join } from 'node:path';
import { build } from 'esbuild';
import { origin, page, paste } from './browser.js';

/** Opens a page with this body, and runs a program in it. `modules` are further files that it may import. */
export async function open(html, contents, modules = {}) {
  const given = {
    name: 'modules',
    setup(builder) {
      builder.onResolve({ filter: /^\.\// }, ({ path }) => (path in modules ? { path, namespace: 'given' } : null));
      builder.onLoad({ filter: /^/, namespace: 'given' }, ({ path }) => ({ contents: modules[path], resolveDir }));
    },
  };
  const resolveDir = join(import.meta.dirname, '..');
  const stdin = { contents, loader: 'tsx', resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic', plugins: [given] });
  // The clipboard needs a page with an origin.
  const body = `<!doctype html><link rel="icon" href="data:,"><body>${html}`;
  await page.route(`${origin}/fields`, (route) => route.fulfill({ body, contentType: 'text/html' }), { times: 1 });
  await page.goto(`${origin}/fields`);
  await page.evaluate(outputFiles[0].text);
}

/** As a browser fills a field in: with no key, and no `beforeinput`. */
const autofill = (text) =>
  page.evaluate((value) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(document.activeElement, value);
    document.activeElement.dispatchEvent(new Event('input', { bubbles: true }));
  }, text);

async function compose(text) {
  const session = await page.context().newCDPSession(page);
  for (let end = 1; end <= text.length; end++)
    await session.send('Input.imeSetComposition', { text: text.slice(0, end), selectionStart: end, selectionEnd: end });
  await session.send('Input.insertText', { text });
  await session.detach();
}

const select = (from, to = from) =>
  page.evaluate((range) => document.activeElement.setSelectionRange(...range), [Number(from), Number(to)]);

/**
 * Runs a script in a field, and gives its text with `|` for the caret. Text is typed, `{…}` is pressed, `[…]` is pasted,
 * `<…>` is filled in by the browser, `«…»` is composed, and `@2;` or `@2-5;` sets the selection.
 */
export async function play(field, script) {
  await page.focus(field);
  const steps = script.matchAll(/\{(.+?)\}|\[(.+?)\]|<(.+?)>|«(.+?)»|@(.+?);|./g);
  for (const [typed, pressed, pasted, filled, composed, range] of steps) {
    if (pressed) await page.keyboard.press(pressed);
    else if (pasted) await paste(pasted);
    else if (filled) await autofill(filled);
    else if (composed) await compose(composed);
    else if (range) await select(...range.split('-'));
    else await page.keyboard.type(typed);
  }
  return page.$eval(field, ({ value, selectionEnd }) => `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`);
}
