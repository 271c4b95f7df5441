import { build } from 'esbuild';
import fc from 'fast-check';
import { observeSearches } from '../packages/core/test/observe-searches.js';
import { observe } from '../packages/core/test/observe.js';
import { isTame, isValid, regexpOf } from '../packages/core/test/regexp-oracle.js';
import { withSwitches } from '../packages/core/test/strategies.js';
import * as heddle from '../packages/core/src/index.js';
import { textOf } from './arbitraries.js';

const ATOMS = String.raw`a B é K . [^a] [^] [^,\s] \w \W \p{Lu} \P{Ll} \1`.split(' ');
const FLAGS = ['', 'i', 'u', 'iu', 'gm', 'sy', 'v', 'msv'];

/** Node 20 gets `v` wrong. These patterns mean the same under `u`, so that is their oracle. */
const natively = (source, flags, text) => observe(RegExp, source, flags.replace('v', 'u'), text);

/**
 * A script for another runtime. It sets the global `differences` to the cases in which Heddle there differs from
 * `RegExp` here, or for rules and lines from Heddle's own engines here. Each case runs as shipped, and then with the
 * runtime's engine forced, often enough for it to be compiled to machine code. The long texts are past the point at
 * which JavaScriptCore's own engine gives up.
 */
export async function crossRuntimeProgram() {
  const cases = fc
    .sample(fc.tuple(regexpOf(ATOMS, 3), fc.constantFrom(...FLAGS), textOf('aabBéÉ, \n\u212aЖ', 8)), 3000)
    .filter(([source, flags, text]) => isValid(source, flags) && isTame(source, flags, text))
    .map((args) => [
      args,
      natively(...args),
      withSwitches({ shortcut: 'off' }, () => observeSearches(heddle, ...args)),
    ]);
  const contents = `
    import * as heddle from './packages/core/dist/index.js';
    import { switches } from './packages/core/dist/engines/switches.js';
    import { observe } from './packages/core/test/observe.ts';
    import { observeSearches } from './packages/core/test/observe-searches.ts';
    const { LinearRegExp } = heddle;
    const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))});
    const withoutNames = (seen) => seen.slice(seen.indexOf('"exec"'));
    const differences = [];
    for (const shortcut of ['auto', 'on', 'on', 'on']) {
      switches.shortcut = shortcut;
      for (const [args, native, searches] of cases)
        if (withoutNames(observe(LinearRegExp, ...args)) !== withoutNames(native) || observeSearches(heddle, ...args) !== searches)
          differences.push([shortcut, ...args]);
    }
    switches.shortcut = 'auto';
    for (const source of ['^(?:ab|cd)*$', '^(?:(a)b)+?$', '^[ab]*$', '^(\\\\w+\\\\s?)*!|b$', '^(?:a|aba|b){9999}'])
      for (const count of [200_000, 1_200_000])
        if (!new LinearRegExp(source).test('ab'.repeat(count))) differences.push([source, count]);
    if (!heddle.regex('(?:a|aaa){20000}').test('a'.repeat(50_000))) differences.push('counts as bits');
    if (!new LinearRegExp('(?:|[^]*?B^)+').test('')) differences.push('a lazy loop before ^');
    const emoji = new LinearRegExp('(?<=^.a)[\\\\p{RGI_Emoji}[^,a]]+$', 'v');
    for (let i = 0; i < 3000; i++) if (!emoji.test('😀a😀b') || emoji.test('😀a😀,')) differences.push('emoji');
    globalThis.differences = cases.length > 1500 ? differences.slice(0, 20) : ['too few cases'];`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
  return outputFiles[0].text;
}
