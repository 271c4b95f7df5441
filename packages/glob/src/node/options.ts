import { resolve, sep } from 'node:path';
import {
  excerpt,
  expectCount,
  expectKnownOptions,
  expectList,
  expectString,
  HeddleError,
  isRule,
  wrongType,
  type Rule,
} from '@heddle/core';
import type { Gitignore } from '../gitignore/gitignore.js';
import { globRule } from '../glob-list.js';
import type { GlobOptions } from '../glob.js';

/** Which files a walk gives. `dot` and `ignoreCase` apply to patterns given as text. */
export interface WalkOptions extends Omit<GlobOptions, 'separators'> {
  /** A glob, a list as `globSet` takes it, or any rule for paths. The default is every file. */
  readonly glob?: string | readonly string[] | Rule;
  /** The same, for what to leave out. A folder that matches is not entered. Its wildcards always match a leading dot. */
  readonly ignore?: string | readonly string[] | Rule;
  /**
   * `true` leaves out `.git` and what git ignores: by the files in the tree, those above it in its repository,
   * `.git/info/exclude` and the global file. `'inside'` does the same, but walks the root even if git ignores that. A
   * `Gitignore` is obeyed as it is.
   */
  readonly gitignore?: boolean | 'inside' | Gitignore;
  /**
   * Has the first word on each path, where that of a folder ends in `/`. `false` leaves it out, and `true` keeps it whatever
   * `ignore` and `gitignore` say. `undefined` leaves it to them.
   */
  readonly override?: (path: string) => boolean | undefined;
  /** Gives folders too, each with a final `/` and before what it holds. */
  readonly directories?: boolean;
  /** Gives absolute paths. Patterns still see relative ones. */
  readonly absolute?: boolean;
  /** How many names a path may have: 1 for only what is in the root. */
  readonly maxDepth?: number;
  /** Enters links to directories, except those that lead back to a folder that is being walked. */
  readonly followLinks?: boolean;
  /** An `AbortSignal` that ends the walk, which then throws its reason. */
  readonly signal?: { throwIfAborted(): void };
  /** Hears of each folder, name or ignore file that cannot be read. Without it, the walk throws once it has given the rest. */
  readonly onError?: (error: Error, path: string) => void;
}

/** The options of a walk, checked and compiled. */
export interface Plan extends Omit<WalkOptions, 'glob' | 'ignore'> {
  /** With a final slash. */
  readonly root: string;
  readonly wanted: Rule | undefined;
  readonly unwanted: Rule | undefined;
  /** What stands before each path that is given. */
  readonly lead: string;
  readonly maxDepth: number;
}

/** Checks the arguments of a walk. */
export function planOf(root: string, options: WalkOptions): Plan {
  expectString(root, 'root');
  expectKnownOptions(options, {
    glob: 'any',
    ignore: 'any',
    dot: 'boolean',
    ignoreCase: 'boolean',
    gitignore: 'any',
    override: 'any',
    directories: 'boolean',
    absolute: 'boolean',
    maxDepth: 'number',
    followLinks: 'boolean',
    signal: 'any',
    onError: 'any',
  });
  const { dot, ignoreCase, gitignore = false, maxDepth = Infinity, signal, override } = options;
  if (typeof gitignore !== 'boolean' && gitignore !== 'inside' && !('ignores' in Object(gitignore)))
    throw wrongType('gitignore', 'a boolean or a Gitignore', gitignore);
  if (signal !== undefined && !('throwIfAborted' in Object(signal)))
    throw wrongType('signal', 'an AbortSignal', signal);
  if (override !== undefined && typeof override !== 'function') throw wrongType('override', 'a function', override);
  expectCount(maxDepth, 'maxDepth', 0, Infinity);
  const withSlash = (path: string): string => (path.endsWith('/') ? path : `${path || '.'}/`);
  return {
    ...options,
    root: withSlash(root),
    wanted: ruleOf(options.glob, 'glob', { dot, ignoreCase }),
    unwanted: ruleOf(options.ignore, 'ignore', { dot: true, ignoreCase }),
    lead: options.absolute ? withSlash(resolve(root).replaceAll(sep, '/')) : '',
    maxDepth,
  };
}

function ruleOf(given: WalkOptions['glob'], name: string, options: GlobOptions): Rule | undefined {
  if (given === undefined || isRule(given)) return given;
  return globRule(typeof given === 'string' ? relative(given) : expectList(given, name).map(relative), options);
}

/** Paths are given without `./`, so patterns are read without it. One that leaves the root could match nothing. */
function relative(pattern: string): string {
  expectString(pattern, 'glob');
  if (!/^!?(\.\.)?\//.test(pattern)) return pattern.replace(/^(!?)(\.\/)+/, '$1');
  throw new HeddleError(
    'INVALID_OPTION',
    `The glob ${excerpt(pattern)} leaves the root. Give its folder as the root instead.`,
  );
}
