import { statSync } from 'node:fs';
import { warn } from '../terminal/failure.js';

/** The options that say which files of a directory are read. */
export interface FileOptions {
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** Those of `-g`. */
  readonly fileGlob?: readonly string[] | undefined;
  readonly hidden?: boolean | undefined;
  /** False under `--no-ignore`. */
  readonly ignore?: boolean | undefined;
}

/** A file to read; `-` is standard input. */
export interface File {
  readonly path: string;
  /** Whether it was met in a directory. It is then passed over in silence if it is binary, a link or the output. */
  readonly isFound: boolean;
}

/** Whether a path names a directory. Errors are left for whoever reads it. */
export function isDirectory(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * The files that some arguments stand for: standard input if there are none, and for a directory what it holds. A path
 * that is named is read whatever the globs say, but one that they exclude is never changed.
 */
export async function filesOf(
  paths: readonly string[],
  options: FileOptions,
  willChange = false,
): Promise<Iterable<File>> {
  const hasGlobs = (options.include ?? options.exclude ?? options.fileGlob) !== undefined;
  const flags = options.fileGlob ? '-g, --include and --exclude' : '--include and --exclude';
  if (paths.length === 0 && hasGlobs) throw new Error(`${flags} choose among files. Give a directory, such as ".".`);
  const filter = hasGlobs ? new (await import('./file-filter.js')).FileFilter(options) : undefined;
  const walk = paths.some(isDirectory) ? await import('./walk.js') : undefined;
  const excluded = paths.filter((path) => filter?.excludes(path, isDirectory(path)));
  const fate = willChange
    ? 'is excluded, so it is left as it is'
    : 'is read though it is excluded, because it is named';
  for (const path of excluded) warn(`${path}: ${fate}.`);
  if (hasGlobs && !walk && excluded.length === 0)
    warn(`${flags} choose among the files of a directory. A file that is named is always read.`);
  if (paths.length === 0) return plainFiles(paths);
  return (function* () {
    let count = 0;
    for (const path of paths.filter((one) => !willChange || !excluded.includes(one))) {
      const isFound = isDirectory(path);
      for (const found of isFound ? walk!.filesIn(path, options, filter) : [path]) {
        count++;
        yield { path: found, isFound };
      }
    }
    if (count === 0 && hasGlobs)
      warn(`No file is left by ${flags}. A hidden or ignored file needs --hidden or --no-ignore too.`);
  })();
}

/** The same, for commands that take no directories. */
export function plainFiles(paths: readonly string[]): File[] {
  return (paths.length > 0 ? paths : ['-']).map((path) => ({ path, isFound: false }));
}
