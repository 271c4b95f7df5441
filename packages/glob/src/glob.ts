import {
  allOf,
  describedAs,
  expectKnownOptions,
  expectString,
  isRule,
  not,
  sequence,
  wrongType,
  type Rule,
} from '@heddle/core';
import { PathRules } from './path-rules.js';
import { readBraces } from './syntax/braces.js';
import { symbolsOf } from './syntax/symbols.js';

/** How a glob matches. */
export interface GlobOptions {
  /** Lets wildcards match a leading dot. They never match the names `.` and `..`. */
  readonly dot?: boolean;
  /** Treats all cases of a letter as one. */
  readonly ignoreCase?: boolean;
  /** With `false` it is a plain wildcard match, in which `/` and `.` are ordinary. The default is `true`. */
  readonly separators?: boolean;
}

/** The types of the options, for the function and for its spec. */
export const GLOB_OPTIONS = { dot: 'boolean', ignoreCase: 'boolean', separators: 'boolean' } as const;

/**
 * A rule from a glob, with the meaning that bash 5 gives it under `globstar` and `extglob`. It matches in linear time.
 * Paths are separated by `/`, and a backslash in the pattern is an escape.
 *
 * @example
 * glob('src/**').test('src/lib/a.ts'); // => true
 * glob('!(*.d).{ts,tsx}').test('a.d.ts'); // => false
 * glob('page{1..999999999999}').test('page42'); // => true
 */
export function glob(pattern: string, options: GlobOptions = {}): Rule {
  expectString(pattern, 'pattern');
  expectKnownOptions(options, GLOB_OPTIONS);
  const { dot = false, ignoreCase = false, separators = true } = options;
  const start = readBraces(symbolsOf(pattern));
  const rules = new PathRules({ ignoreCase, separators }, dot);
  const call = ['glob', pattern, Object.keys(options).length > 0 ? { ...options } : undefined] as const;
  if (!separators) return describedAs(rules.inName(start), { call });
  const rule = rules.atName(start, true);
  // A globstar may take no folder at all, but the empty text is no path.
  const mayBeEmpty = /^[*{]/.test(pattern) && /[*/}]$/.test(pattern) && pattern.includes('**');
  // The parts are wrapped, so that `check` reports one issue for the glob and not one for each.
  return describedAs(sequence(mayBeEmpty ? allOf(rule, not('')) : rule), { call });
}

/**
 * A glob that matches exactly this text.
 *
 * @example
 * escapeGlob('[id]/*.ts'); // => '\\[id\\]/\\*.ts'
 */
export function escapeGlob(text: string): string {
  expectString(text);
  return text.replace(/[\\*?[\]{}()!+@|,]/g, '\\$&');
}

/**
 * Whether any path inside a directory can match, so that a walk can skip the rest. `''` and `'.'` are the root.
 *
 * @example
 * ['src', 'src/lib', 'docs'].map((folder) => canMatchInside(glob('src/*.ts'), folder)); // => [true, false, false]
 */
export function canMatchInside(rule: Rule, directory: string): boolean {
  if (!isRule(rule)) throw wrongType('rule', "a Rule, such as glob('*.ts')", rule);
  expectString(directory, 'directory');
  const prefix = directory === '.' ? '' : directory === '' || directory.endsWith('/') ? directory : `${directory}/`;
  const status = rule.status(prefix);
  return status === 'partial' || (status === 'match' && rule.next(prefix).size > 0);
}
