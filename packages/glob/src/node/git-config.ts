import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { disk, orNothing, type Task } from './requests.js';

const MAX_INCLUDES = 10;

const expandHome = (path: string): string => (path.startsWith('~/') ? join(homedir(), path.slice(2)) : path);

/** The path of git's global ignore file, for a repository with this git directory. */
export function* globalIgnorePath(gitDirectory: string): Task<string> {
  const {
    GIT_CONFIG_GLOBAL,
    GIT_CONFIG_SYSTEM = '/etc/gitconfig',
    GIT_CONFIG_NOSYSTEM,
    XDG_CONFIG_HOME = '',
  } = process.env;
  const own = join(XDG_CONFIG_HOME === '' ? join(homedir(), '.config') : XDG_CONFIG_HOME, 'git');
  const global =
    GIT_CONFIG_GLOBAL === undefined ? [join(own, 'config'), join(homedir(), '.gitconfig')] : [GIT_CONFIG_GLOBAL];
  let path = join(own, 'ignore');
  for (const file of [...(GIT_CONFIG_NOSYSTEM ? [] : [GIT_CONFIG_SYSTEM]), ...global, join(gitDirectory, 'config')])
    path = (yield* excludesFileIn(file, 0)) ?? path;
  return path;
}

/** The last `core.excludesFile` in a config file and those that it includes. */
function* excludesFileIn(file: string, depth: number): Task<string | undefined> {
  const text = depth > MAX_INCLUDES ? undefined : yield* orNothing(disk.read(file));
  let section = '';
  let found: string | undefined;
  for (const line of text?.split('\n') ?? []) {
    const [, header, key = '', value = ''] = /^\s*(?:\[([^\]]*)\]\s*)?(?:([\w-]+)\s*=([^]*))?/.exec(line)!;
    section = header?.trim() ?? section;
    const name = `${section}.${key}`.toLowerCase();
    if (name === 'core.excludesfile') found = expandHome(unquote(value));
    if (name === 'include.path')
      found = (yield* excludesFileIn(resolve(dirname(file), expandHome(unquote(value))), depth + 1)) ?? found;
  }
  return found;
}

/** A value without its comment, quotes and escapes. */
function unquote(value: string): string {
  const [content] = /^(?:\\.|"(?:\\.|[^"\\])*"|[^"\\#;])*/.exec(value)!;
  return content.trim().replace(/\\(.)|"/g, '$1');
}
