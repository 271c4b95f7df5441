import { statSync } from 'node:fs';
import { failureAt, reportFailure, warn } from '../terminal/failure.js';

/** The options that say which files of a directory are read. */
export interface FileOptions {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly hidden?: boolean;
  /** False under `--no-ignore`. */
  readonly ignore?: boolean;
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

/** The files that some arguments stand for: standard input if there are none, and for a directory what it holds. */
export async function filesOf(paths: readonly string[], options: FileOptions): Promise<Iterable<File>> {
  const hasGlobs = (options.include ?? options.exclude) !== undefined;
  if (paths.length === 0 && hasGlobs)
    throw new Error('--include and --exclude choose among files. Give a directory, such as ".".');
  if (!paths.some(isDirectory)) {
    if (hasGlobs)
      warn('--include and --exclude choose among the files of a directory. A file that is named is always read.');
    return plainFiles(paths);
  }
  const { FileFilter } = await import('./file-filter.js');
  const filter = new FileFilter(options);
  return (function* () {
    for (const path of paths) {
      if (isDirectory(path)) {
        const onError = (error: Error, place: string): void => {
          reportFailure(failureAt(place, error));
        };
        for (const found of filter.walk(path, onError)) yield { path: found, isFound: true };
      } else {
        yield { path, isFound: false };
      }
    }
  })();
}

/** The same, for commands that take no directories. */
export function plainFiles(paths: readonly string[]): File[] {
  return (paths.length > 0 ? paths : ['-']).map((path) => ({ path, isFound: false }));
}
