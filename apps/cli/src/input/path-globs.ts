// The globs of --include, --exclude and -g.
import { existsSync, realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { globSet } from '@heddle/glob';

/** A glob with no slash is for a name, at any depth. Any other is for the path. */
export function forPaths(glob: string): string {
  const pattern = glob.replace(/^\.?\//, '');
  return glob.replace(/\/$/, '').includes('/') ? pattern : `**/${pattern}`;
}

/** Whether it starts with a `!` that opens no group. */
export const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

/** Whether it is a plain path. */
export const isPlain = (glob: string): boolean => !/[*?[{(\\]/.test(glob);

/** It and whatever lies inside the folders that it matches. */
export const withContents = (glob: string): string[] => [glob, `${glob.replace(/\/$/, '')}/**`];

/** A test for any of some globs, which is not built if there are none. */
export function anyGlob(globs: readonly string[], dot = true): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const set = globSet(globs, { dot });
  return (path) => set.test(path);
}

/** A path with its links followed, from the root, and with `/` between its names. */
export const realPathOf = (path: string): string =>
  (existsSync(path) ? realpathSync(path) : resolve(path)).replaceAll(sep, '/');

/**
 * A glob as the shell would take it: from the root or the working directory, through `..` and links. As much of it as
 * names something is read as a plain path, since `$PWD` may hold brackets. The test is for real paths.
 */
export function located(glob: string, expand: (rest: string) => string[]): (realPath: string) => boolean {
  const names = glob.replace(/(?<=.)\/$/, '').split('/');
  const baseOf = (count: number): string => names.slice(0, count).join('/') || (count > 0 ? '/' : '.');
  let count = names.length;
  while (count > 0 && !existsSync(baseOf(count))) count--;
  const base = realPathOf(baseOf(count)).replace(/\/?$/, '/');
  if (count === names.length) return (path) => `${path}/`.startsWith(base);
  const matches = anyGlob(expand(names.slice(count).join('/') + (glob.endsWith('/') ? '/' : '')));
  return (path) => path.startsWith(base) && matches(path.slice(base.length));
}

/** The globs of -g, as ripgrep reads them. The last that matches decides, and once any is positive, a file needs one. */
export function overridesOf(globs: readonly string[]): (path: string) => boolean | undefined {
  const bare = globs.map((glob) => (isNegated(glob) ? glob.slice(1) : glob));
  const set = globSet(
    bare.map((glob) =>
      forPaths(glob)
        .replace(/\/$/, '')
        .replace(/\/\*\*$/, '/**/*'),
    ),
    { dot: true },
  );
  const otherFiles = globs.every(isNegated) ? undefined : false;
  return (path) => {
    const isFolder = path.endsWith('/');
    const last = set.matches(isFolder ? path.slice(0, -1) : path).findLast((i) => isFolder || !bare[i]!.endsWith('/'));
    return last === undefined ? (isFolder ? undefined : otherFiles) : !isNegated(globs[last]!);
  };
}
