// The work on one file, which any thread may do.
import { readFileSync } from 'node:fs';
import { diagnose, HeddleError, type Diagnosis } from '@heddle/core';
import { findRegExps, type RegExpSite } from '@heddle/guard';
import { causeOf } from '../terminal/failure.js';

/** A diagnosis, and why it is `unknown` if the pattern is bad or too large. */
export interface Verdict {
  readonly diagnosis: Diagnosis;
  readonly trouble?: string;
}

/** A site. It has a verdict if its pattern is known and may run. */
export type JudgedSite = RegExpSite & Partial<Verdict>;

/** What a file holds, or why that is not known. */
export type Reading =
  | { readonly sites: readonly JudgedSite[]; readonly length: number; readonly strayLines: readonly number[] }
  | { readonly failure: string; readonly isSyntax: boolean };

const verdicts = new Map<string, Verdict>();

/** Diagnoses each pattern once. */
export function verdictOf(source: string, flags: string): Verdict {
  const key = `${flags}/${source}`;
  try {
    if (!verdicts.has(key)) verdicts.set(key, { diagnosis: diagnose(source, flags) });
  } catch (error) {
    if (!(error instanceof HeddleError)) throw error;
    verdicts.set(key, { diagnosis: { verdict: 'unknown' }, trouble: causeOf(error) });
  }
  return verdicts.get(key)!;
}

/** The lines of the acceptances that accept nothing, as when a formatter has moved the regex away. */
function strayLinesIn(code: string, sites: readonly RegExpSite[]): number[] {
  const lines = code.includes('heddle-accept') ? code.split(/\r\n?|\n/) : [];
  const marks = lines.flatMap((line, i) => (/(?:^|[\s{])\/[/*] ?heddle-accept/.test(line) ? i + 1 : []));
  return marks.filter(
    (mark, i) =>
      !sites.some(({ isAccepted, line }) => isAccepted && line >= mark && line <= (marks[i + 1] ?? Infinity)),
  );
}

/** Reads a file, or with `-` standard input. */
export function readScript(path: string): Reading {
  let code: string, sites: readonly RegExpSite[];
  try {
    code = readFileSync(path === '-' ? 0 : path, 'utf8');
    sites = findRegExps(code, path);
  } catch (error) {
    return { failure: causeOf(error), isSyntax: error instanceof SyntaxError || error instanceof RangeError };
  }
  const judged = (site: RegExpSite): JudgedSite =>
    site.source === undefined || site.isInert ? site : { ...site, ...verdictOf(site.source, site.flags!) };
  return { sites: sites.map(judged), length: code.length, strayLines: strayLinesIn(code, sites) };
}
