import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type * as Globs from './globs.js';

/** Which files the guard takes, and what it says. */
export interface GuardOptions {
  /** Globs for the only files to guard, from the current directory. The default is all. */
  readonly include?: string | readonly string[];
  /** Globs for files to leave alone. */
  readonly exclude?: string | readonly string[];
  /** Prints each regexp that is swapped, and each that has to stay native, on standard error. */
  readonly list?: boolean;
  /** The directory of the cache, or `false` for none. The default is `node_modules/.cache/heddle-guard`. */
  readonly cache?: string | false;
}

const isGlobs = (value: unknown): boolean => [value].flat().every((one) => typeof one === 'string' && one !== '');

/** These are checked here, since loading core would slow the start of every guarded program. */
const CHECKS: Record<string, [expected: string, test: (value: unknown) => boolean] | undefined> = {
  include: ['a glob or a list of them', isGlobs],
  exclude: ['a glob or a list of them', isGlobs],
  list: ['a boolean', (value) => typeof value === 'boolean'],
  cache: ['a path or false', (value) => value === false || typeof value === 'string'],
};

/** Options that have been checked, and mean the same on any thread and after `chdir`. */
export interface Settings extends GuardOptions {
  readonly root: string;
  readonly cache: string | false;
}

/** Checks the options, and fills them in. */
export function settingsOf(options: GuardOptions): Settings {
  if (typeof options !== 'object' || Array.isArray(options)) throw new TypeError('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    const check = Object.hasOwn(CHECKS, name) ? CHECKS[name] : undefined;
    if (!check) throw new TypeError(`Unknown option "${name}". The options are ${Object.keys(CHECKS).join(', ')}.`);
    if (value !== undefined && !check[1](value)) throw new TypeError(`The option ${name} must be ${check[0]}.`);
  }
  const root = process.cwd();
  const { cache = join(existsSync('node_modules') ? 'node_modules' : homedir(), '.cache', 'heddle-guard') } = options;
  return { ...options, root, cache: cache && resolve(cache) };
}

/** A path as the user would write it. */
export const shortPath = (root: string, file: string): string =>
  (isAbsolute(file) ? relative(root, file) : file).replaceAll(sep, '/');

/** Tells whether a file is to be guarded. Heddle's own packages never are. */
export function filterOf({ include, exclude, root }: Settings): (file: string) => boolean {
  const [wanted, unwanted] = [include, exclude].map((patterns) => {
    if (patterns === undefined) return undefined;
    const { globSet } = createRequire(import.meta.url)('./globs.js') as typeof Globs;
    return globSet([patterns].flat().flatMap(spellingsOf), { dot: true });
  });
  return (file) => {
    const whole = file.replaceAll(sep, '/');
    if (/\/node_modules\/@?heddle\//.test(whole)) return false;
    // A package has one plain path, wherever pnpm or a workspace has put it.
    const paths = [shortPath(root, file), whole, whole.slice(whole.lastIndexOf('/node_modules/') + 1)];
    return (!wanted || paths.some((path) => wanted.test(path))) && !paths.some((path) => unwanted?.test(path));
  };
}

/** A glob for a directory stands for what is in it. */
function spellingsOf(pattern: string): string[] {
  const bare = pattern.replace(/^(!?)\.\//, '$1').replace(/\/$/, '');
  return [bare, `${bare}/**`];
}
