import { build } from 'esbuild';
import fc from 'fast-check';
import { observe } from '../packages/core/test/observe.js';
import { isTame, isValid, regexpOf } from '../packages/core/test/regexp-oracle.js';
import { textOf } from './arbitraries.js';

/**
 * A script for another runtime. It sets the global `differences` to the cases in which `LinearRegExp` there differs
 * from `RegExp` here. The long texts are past the point at which JavaScriptCore's own engine gives up.
 */
export async function crossRuntimeProgram() {
  const patterns = regexpOf(['a', 'B', 'é', '.', '[^a]', '\\w', '\\p{Lu}', '\\1'], 3);
  const cases = fc
    .sample(fc.tuple(patterns, fc.constantFrom('', 'i', 'u', 'iu', 'gm', 'sy', 'v'), textOf('aabBéÉ \n', 8)), 2000)
    .filter(([source, flags, text]) => isValid(source, flags) && isTame(source, flags, text))
    .map((args) => [args, observe(RegExp, ...args)]);
  const contents = `
    import { LinearRegExp } from './packages/core/dist/index.js';
    import { observe } from './packages/core/test/observe.ts';
    const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))});
    const differences = cases.filter(([args, expected]) => observe(LinearRegExp, ...args) !== expected).map(([args]) => args);
    for (const source of ['^(?:ab|cd)*$', '^(?:(a)b)+?$', '^[ab]*$', '^(\\\\w+\\\\s?)*!|b$'])
      for (const count of [200_000, 1_200_000])
        if (!new LinearRegExp(source).test('ab'.repeat(count))) differences.push([source, count]);
    if (!'😀a😀'.match(new LinearRegExp('(?<=^.a)\\\\p{RGI_Emoji}$', 'v'))) differences.push('emoji');
    globalThis.differences = cases.length > 1000 ? differences : ['too few cases'];`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
  return outputFiles[0].text;
}
