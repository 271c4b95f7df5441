import { allOf, anyOf, not, sequence, type Rule } from '@heddle/core';
import { readGlobs } from './glob-set.js';
import { glob, type GlobOptions } from './glob.js';
import { joined } from './item-rules.js';

/** One rule for a glob, or for a list of them as `globSet` reads it. */
export function globRule(patterns: string | readonly string[], options?: GlobOptions): Rule {
  if (typeof patterns === 'string') return glob(patterns, options);
  const globs = readGlobs(patterns, options);
  let rule = anyOf();
  for (let from = 0, to = 0; from < globs.length; from = to) {
    const { excludes } = globs[from]!;
    while (globs[to]?.excludes === excludes) to++;
    const run = joined(
      anyOf,
      globs.slice(from, to).map((listed) => listed.rule),
    );
    rule = excludes ? allOf(rule, not(run)) : anyOf(rule, run);
  }
  return sequence(rule);
}
