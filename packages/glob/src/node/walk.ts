import type { Dirent } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import {
  excerpt,
  expectKnownOptions,
  expectList,
  expectString,
  HeddleError,
  isRule,
  wrongType,
  type Rule,
} from '@heddle/core';
import { gitignore, type Gitignore } from '../gitignore/gitignore.js';
import { globRule } from '../glob-list.js';
import { canMatchInside, type GlobOptions } from '../glob.js';

/** Which files a walk gives. `dot` and `ignoreCase` apply to patterns given as text. */
export interface WalkOptions extends Omit<GlobOptions, 'separators'> {
  /** A glob, a list as `globSet` takes it, or any rule for paths. The default is every file. */
  readonly glob?: string | readonly string[] | Rule;
  /** `true` obeys the `.gitignore` files in the tree, and skips `.git`. A `Gitignore` is obeyed as it is. */
  readonly gitignore?: boolean | Gitignore;
  /** Enters links to directories, except those that lead back to a folder that is being walked. */
  readonly followLinks?: boolean;
  /** Hears of each folder or ignore file that cannot be read. Without it, the walk throws once it has given the rest. */
  readonly onError?: (error: Error, path: string) => void;
}

interface Folder {
  /** Relative to the root: empty, or with a final slash. */
  readonly prefix: string;
  readonly entries: Iterator<Dirent>;
  readonly ignore: Gitignore | undefined;
  /** Known only when links are followed. */
  readonly realPath: string | undefined;
}

/**
 * The files under a directory, as relative paths with `/`, depth first and sorted by name. Folders in which nothing
 * can match are not read, and nothing more is read once the caller stops.
 *
 * @example
 * const paths = [];
 * for await (const path of walk('examples', { glob: 'bad-*.txt' })) paths.push(path);
 * paths; // => ['bad-codes.txt']
 */
export function walk(root: string, options: WalkOptions = {}): AsyncIterableIterator<string> {
  expectString(root, 'root');
  expectKnownOptions(options, {
    glob: 'any',
    dot: 'boolean',
    ignoreCase: 'boolean',
    gitignore: 'any',
    followLinks: 'boolean',
    onError: 'any',
  });
  const { glob, dot, ignoreCase, gitignore: obeyed = false } = options;
  if (typeof obeyed !== 'boolean' && !('ignores' in Object(obeyed)))
    throw wrongType('gitignore', 'a boolean or a Gitignore', obeyed);
  const rule =
    glob === undefined || isRule(glob)
      ? glob
      : globRule(typeof glob === 'string' ? relative(glob) : expectList(glob, 'glob').map(relative), {
          dot,
          ignoreCase,
        });
  return files(root, rule, options);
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

async function* files(root: string, rule: Rule | undefined, options: WalkOptions): AsyncGenerator<string> {
  const { gitignore: obeyed, followLinks } = options;
  const failures: string[] = [];
  const {
    onError = (error, path) =>
      failures.push(`${excerpt(path)} (${(error as NodeJS.ErrnoException).code ?? error.message})`),
  } = options;
  const open: Folder[] = [];

  async function attempt<T>(path: string, read: (absolute: string) => Promise<T>): Promise<T | undefined> {
    return read(join(root, path)).catch((error: unknown) => {
      onError(error as Error, path.replace(/\/$/, '') || root);
      return undefined;
    });
  }

  async function enter(prefix: string, ignore: Gitignore | undefined): Promise<void> {
    const entries = await attempt(prefix, (path) => readdir(path, { withFileTypes: true }));
    const realPath = entries && followLinks ? await attempt(prefix, (path) => realpath(path)) : undefined;
    if (!entries || (realPath && open.some((folder) => folder.realPath === realPath))) return;
    if (obeyed === true && entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
      ignore = ignore?.add((await attempt(`${prefix}.gitignore`, (path) => readFile(path, 'utf8'))) ?? '', prefix);
    }
    open.push({ prefix, entries: entries.sort((a, b) => (a.name < b.name ? -1 : 1)).values(), ignore, realPath });
  }

  await enter('', obeyed === true ? gitignore() : obeyed || undefined);
  for (let folder = open.at(-1); folder; folder = open.at(-1)) {
    const next = folder.entries.next();
    if (next.done) {
      open.pop();
      continue;
    }
    const entry = next.value;
    const path = folder.prefix + entry.name;
    if (obeyed === true && entry.name === '.git') continue;
    // A broken link is listed like any other file.
    const target = entry.isSymbolicLink() ? await stat(join(root, path)).catch(() => entry) : entry;
    if (!target.isDirectory()) {
      if (rule?.test(path) !== false && !folder.ignore?.ignores(path)) yield path;
    } else if ((followLinks || target === entry) && mayHoldMatches(rule, path) && !folder.ignore?.ignores(`${path}/`)) {
      await enter(`${path}/`, folder.ignore);
    }
  }
  if (failures.length === 0) return;
  const more = failures.length > 3 ? ` and ${failures.length - 3} more` : '';
  throw new HeddleError(
    'INVALID_INPUT',
    `Could not read ${failures.slice(0, 3).join(', ')}${more}. Check the path and its permissions, or pass onError.`,
  );
}

function mayHoldMatches(rule: Rule | undefined, directory: string): boolean {
  try {
    return !rule || canMatchInside(rule, directory);
  } catch (error) {
    if (error instanceof HeddleError && error.code === 'LIMIT') return true; // too costly to know, so look
    throw error;
  }
}
