import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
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

/** Every script in each `node_modules` under a directory. Links are not followed, so a file of pnpm's is met once. */
function* installedIn(directory: string, filter: FileFilter): Generator<string> {
  const onError = (error: Error, path: string): void => {
    reportFailure(failureAt(path, error));
  };
  const root = realpathSync(directory) + sep;
  for (const path of walkSync(root, { dot: true, ignore: ['**/.git', '**/node_modules/.{cache,vite}'], onError }))
    if (isScript(path) && isInstalled(path) && !filter.excludes(join(directory, path), false))
      yield join(directory, path);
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
      for (const path of installedIn(given, new FileFilter(options)))
        if (isNew(path))
          yield { path, owner: packageOf(path), isBrief: true, inTests: isInTests(packageOf(path)!, path) };
  }
  if (components > 0)
    warn(`${components} Vue, Svelte or Astro files are not read. The ESLint rule of @heddle/guard can check those.`);
  if (withDependencies && ![...seen].some(isInstalled) && !paths.some((path) => existsSync(join(path, 'node_modules'))))
    warn('--dependencies found no node_modules in these paths. Give the directory that holds it, such as ".".');
}
