import { expectList, expectString, ruleSet, type Rule } from '@heddle/core';
import { glob, type GlobOptions } from './glob.js';

/** Many globs that are matched together. */
export interface GlobSet {
  /**
   * Whether a pattern matches, and the last one that does is no exclusion.
   *
   * @example
   * globSet(['*.ts', '!*.d.ts']).test('a.d.ts'); // => false
   */
  test(path: string): boolean;

  /**
   * The indices of the patterns that match, ascending, exclusions among them.
   *
   * @example
   * globSet(['*.ts', '*.js', '!*.d.ts']).matches('a.d.ts'); // => [0, 2]
   */
  matches(path: string): number[];
}

/** One pattern of a list. */
export interface ListedGlob {
  readonly rule: Rule;
  readonly excludes: boolean;
}

/** Reads a list of patterns. A leading `!` excludes, unless it opens the group `!(…)`. */
export function readGlobs(patterns: Iterable<string>, options?: GlobOptions): ListedGlob[] {
  return expectList(patterns, 'patterns').map((pattern) => {
    expectString(pattern, 'each pattern');
    const excludes = /^!(?!\()/.test(pattern);
    return { rule: glob(excludes ? pattern.slice(1) : pattern, options), excludes };
  });
}

/**
 * Matches any number of globs in one pass over a path. `!pattern` excludes, and the last match wins.
 *
 * @example
 * const sources = globSet(['src/**', '!src/vendor/**', 'src/vendor/patch.ts']);
 * ['src/a.ts', 'src/vendor/b.ts', 'src/vendor/patch.ts'].map(sources.test); // => [true, false, true]
 */
export function globSet(patterns: Iterable<string>, options?: GlobOptions): GlobSet {
  const globs = readGlobs(patterns, options);
  const rules = ruleSet(globs.map(({ rule }) => rule));
  const matches = (path: string): number[] => rules.matches(path);
  if (!globs.some(({ excludes }) => excludes)) return { matches, test: (path) => rules.test(path) };
  return { matches, test: (path) => globs[matches(path).at(-1) ?? -1]?.excludes === false };
}
