import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { walkSync } from '@heddle/glob/node';
import { FileFilter } from '../input/file-filter.js';
import { filesOf, isDirectory, type FileOptions } from '../input/files.js';
import { failureAt, reportFailure, warn } from '../terminal/failure.js';
import { isInTests, packageOf, type Package } from './packages.js';

/** A file to audit. */
export interface Script {
  readonly path: string;
  /** The dependency that it belongs to. Your own files have none. */
  readonly owner: Package | undefined;
  /** Whether only `--dependencies` or `--observed` has brought it in. Such a file is reported in brief. */
  readonly isBrief?: boolean;
  /** Whether it is, besides, among the tests, examples or benchmarks of its package. */
  readonly inTests?: boolean;
}

const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
const isInstalled = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

/** The real folders of the packages that a `node_modules` links to. */
function linkedFrom(modules: string): string[] {
  const entriesOf = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
  const entries = existsSync(modules) ? entriesOf(modules) : [];
  return entries
    .flatMap((path) => (basename(path).startsWith('@') ? entriesOf(path) : path))
    .flatMap((path) => (lstatSync(path).isSymbolicLink() && existsSync(path) ? realpathSync(path) : []));
}

/** In a package of a pnpm workspace, the dependencies lie outside, each in a `node_modules` that links to its own. */
function storesBeyond(root: string): Set<string> {
  const stores = new Set([join(root, 'node_modules')]);
  for (const modules of stores)
    for (const path of linkedFrom(modules))
      if (isInstalled(path) && !path.startsWith(root))
        stores.add(path.slice(0, path.lastIndexOf(`node_modules${sep}`)) + 'node_modules');
  stores.delete(join(root, 'node_modules'));
  return stores;
}

/** Every script in each `node_modules` of a directory. The walk follows no link, so a file of pnpm's is met once. */
function* installedIn(directory: string, filter: FileFilter): Generator<string> {
  const onError = (error: Error, path: string): void => {
    reportFailure(failureAt(path, error));
  };
  const options = { dot: true, ignore: ['**/.git', '**/node_modules/.{cache,vite}'], onError };
  const root = realpathSync(directory) + sep;
  for (const path of walkSync(root, options))
    if (isScript(path) && isInstalled(path) && !filter.excludes(join(directory, path), false))
      yield join(directory, path);
  for (const store of storesBeyond(root))
    for (const path of walkSync(store + sep, options)) {
      const whole = relative('.', join(store, path));
      if (isScript(path) && !filter.excludes(whole, false)) yield whole;
    }
}

/** The scripts that some paths stand for, each once. A file that is named is taken whatever its extension. */
export async function* scriptsOf(
  paths: readonly string[],
  options: FileOptions,
  withDependencies = false,
): AsyncGenerator<Script> {
  const seen = new Set<string>();
  let components = 0;
  const isNew = (path: string): boolean => seen.size < seen.add(join(path)).size;
  for (const given of paths) {
    const own = { ...options, ignore: options.ignore && !isInstalled(given) };
    for (const { path, isFound } of await filesOf([given], own)) {
      if (isFound && isInstalled(path.slice(given.length))) continue;
      if (/\.(?:vue|svelte|astro)$/.test(path)) {
        components++;
        if (!isFound) reportFailure(`${path}: is a component, which cannot be audited.`);
        continue;
      }
      if ((!isFound || isScript(path)) && isNew(path)) yield { path: join(path), owner: packageOf(join(path)) };
    }
    if (withDependencies && isDirectory(given))
      for (const path of installedIn(given, new FileFilter(options))) {
        const owner = packageOf(path)!;
        if (isNew(path)) yield { path, owner, isBrief: true, inTests: isInTests(owner, path) };
      }
  }
  if (components > 0)
    warn(`${components} Vue, Svelte or Astro files are not read. The ESLint rule of @heddle/guard can check those.`);
  if (withDependencies && ![...seen].some(isInstalled) && !paths.some((path) => existsSync(join(path, 'node_modules'))))
    warn('--dependencies found no node_modules in these paths. Give the directory that holds it, such as ".".');
}
