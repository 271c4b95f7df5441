import { dirname, join, relative, resolve, sep } from 'node:path';
import { gitignore, noRules, type Gitignore } from '../gitignore/gitignore.js';
import { configOf } from './git-config.js';
import { disk, orNothing, type Task } from './requests.js';

/** The ignore files in force in a folder, and that folder's path from where they count: empty, or with a final slash. */
export interface Ignoring {
  readonly rules: Gitignore;
  readonly prefix: string;
}

/** What git ignores in a repository before any `.gitignore`, or `undefined` if the folder is not the top of one. */
export function* repositoryRules(folder: string): Task<Gitignore | undefined> {
  let directory = join(folder, '.git');
  const stats = yield* orNothing(disk.stat(directory));
  if (stats?.isFile()) {
    // A worktree or a submodule says where its git directory is.
    const link = /^gitdir: (.*)/.exec((yield* orNothing(disk.read(directory))) ?? '')?.[1];
    if (link === undefined) return undefined;
    directory = resolve(folder, link);
    directory = resolve(directory, ((yield* orNothing(disk.read(join(directory, 'commondir')))) ?? '').trim());
  }
  // Git takes a folder of that name for a repository only if it has these.
  for (const name of ['HEAD', 'objects', 'refs'])
    if (!stats || !(yield* orNothing(disk.stat(join(directory, name))))) return undefined;
  const { excludesFile, ignoreCase } = yield* configOf(directory);
  const global = yield* orNothing(disk.read(resolve(folder, excludesFile)));
  return noRules(ignoreCase)
    .add(global ?? '')
    .add((yield* orNothing(disk.read(join(directory, 'info/exclude')))) ?? '');
}

/** What the repository around a folder ignores there, the folder's own files aside. */
export function* rulesAbove(folder: string): Task<Ignoring> {
  const real = (yield* orNothing(disk.realPath(folder))) ?? resolve(folder);
  for (let top = real; ; top = dirname(top)) {
    let rules = yield* repositoryRules(top);
    if (rules) {
      let prefix = '';
      for (const name of relative(top, real).split(sep).filter(Boolean)) {
        rules = rules.add((yield* orNothing(disk.read(join(top, prefix, '.gitignore')))) ?? '', prefix);
        prefix += `${name}/`;
      }
      return { rules, prefix };
    }
    if (top === dirname(top)) return { rules: gitignore(), prefix: '' };
  }
}
