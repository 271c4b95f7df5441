import { diagnose, expectString, HeddleError, type Diagnosis } from '@heddle/core';
import { parseScript } from './parse.js';
import { survey, type RegExpSite } from './sites.js';
import { isOnlySearchedWith } from './uses.js';

/** The diagnosis of a site that runs, is not accepted, and is confirmed to be slow. */
export function faultOf({
  source,
  flags,
  isInert,
  isAccepted,
}: RegExpSite): (Diagnosis & { verdict: 'slow' }) | undefined {
  try {
    const found = source === undefined || isInert || isAccepted ? undefined : diagnose(source, flags);
    return found?.verdict === 'slow' ? found : undefined;
  } catch (error) {
    // A bad pattern is the business of other checks.
    if (error instanceof HeddleError) return undefined;
    throw error;
  }
}

/** Where the pattern of a literal lies, between its slashes. */
export const patternRangeOf = ({ start, source }: RegExpSite): [number, number] => [
  start + 1,
  start + 1 + source!.length,
];

/**
 * The code with the `fix` of `diagnose` in place of each slow literal that has one. A literal is changed only if all its
 * uses are searches in this file, so that none can set its `lastIndex` or read its `source`.
 *
 * @param file - Its extension tells the language.
 * @example
 * fixRegExps('text.replace(/0+$/, "")', 'app.js'); // => 'text.replace(/(?<!0)0+$/, "")'
 * fixRegExps('export const zeros = /0+$/;', 'app.js'); // => 'export const zeros = /0+$/;'
 */
export function fixRegExps(code: string, file: string): string {
  expectString(code, 'code');
  expectString(file, 'file');
  const { sites, variables } = survey(parseScript(code, file));
  let [fixed, copied] = ['', 0];
  for (const [site, node] of sites) {
    const fix = site.kind === 'literal' ? faultOf(site)?.fix : undefined;
    if (fix === undefined || !isOnlySearchedWith(node, site.flags!.includes('g'), variables)) continue;
    const [start, end] = patternRangeOf(site);
    fixed += code.slice(copied, start) + fix;
    copied = end;
  }
  return fixed + code.slice(copied);
}
