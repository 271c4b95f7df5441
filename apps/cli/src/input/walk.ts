import { existsSync } from 'node:fs';
import { walkSync } from '@heddle/glob/node';
import { failureAt, reportFailure, warn } from '../terminal/failure.js';
import type { FileFilter } from './file-filter.js';
import type { FileOptions } from './files.js';

/** The paths of the chosen files in a directory, each beginning with it. */
export function* filesIn(
  directory: string,
  { hidden, ignore = true }: FileOptions,
  filter: FileFilter | undefined,
): Generator<string> {
  const lead = directory.endsWith('/') ? directory : `${directory}/`;
  const foreign = ignore && ['.ignore', '.rgignore'].find((name) => existsSync(lead + name));
  if (foreign) warn(`${lead}${foreign}: is not obeyed. Only git's ignore files are.`);
  const isHidden = (path: string): boolean =>
    !hidden && path[path.length > 1 ? path.lastIndexOf('/', path.length - 2) + 1 : 0] === '.';
  const paths = walkSync(directory, {
    gitignore: ignore && 'inside',
    override: filter?.inside(lead, isHidden) ?? ((path) => (isHidden(path) ? false : undefined)),
    onError: (error, path) => {
      reportFailure(failureAt(`${path}/` === lead ? path : lead + path, error));
    },
  });
  for (const path of paths) yield lead + path;
}
