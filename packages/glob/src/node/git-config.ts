import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { disk, orNothing, type Task } from './requests.js';

const MAX_INCLUDES = 10;

const expandHome = (path: string): string => (path.startsWith('~/') ? join(homedir(), path.slice(2)) : path);

/** What git's settings say about ignoring. */
export interface GitConfig {
  /** The path of the global ignore file. */
  excludesFile: string;
  ignoreCase: boolean;
}

/** The settings of a repository with this git directory. */
export function* configOf(gitDirectory: string): Task<GitConfig> {
  const {
    GIT_CONFIG_GLOBAL,
    GIT_CONFIG_SYSTEM = '/etc/gitconfig',
    GIT_CONFIG_NOSYSTEM,
    XDG_CONFIG_HOME = '',
  } = process.env;
  const own = join(XDG_CONFIG_HOME === '' ? join(homedir(), '.config') : XDG_CONFIG_HOME, 'git');
  const global =
    GIT_CONFIG_GLOBAL === undefined ? [join(own, 'config'), join(homedir(), '.gitconfig')] : [GIT_CONFIG_GLOBAL];
  const config = { excludesFile: join(own, 'ignore'), ignoreCase: false };
  for (const file of [...(GIT_CONFIG_NOSYSTEM ? [] : [GIT_CONFIG_SYSTEM]), ...global, join(gitDirectory, 'config')])
    yield* readInto(config, file, 0);
  return config;
}

/** Reads a config file and those that it includes. The last value counts. */
function* readInto(config: GitConfig, file: string, depth: number): Task<void> {
  const text = depth > MAX_INCLUDES ? undefined : yield* orNothing(disk.read(file));
  let section = '';
  for (const line of text?.split('\n') ?? []) {
    const [, header, key = '', value = 'true'] = /^\s*(?:\[([^\]]*)\]\s*)?(?:([\w-]+)\s*(?:=([^]*))?)?/.exec(line)!;
    section = header?.trim() ?? section;
    const name = `${section}.${key}`.toLowerCase();
    if (name === 'core.excludesfile') config.excludesFile = expandHome(unquote(value));
    if (name === 'core.ignorecase') config.ignoreCase = !/^(?:false|no|off|0|)$/i.test(unquote(value));
    if (name === 'include.path') yield* readInto(config, resolve(dirname(file), expandHome(unquote(value))), depth + 1);
  }
}

/** A value without its comment, quotes and escapes. */
function unquote(value: string): string {
  const [content] = /^(?:\\.|"(?:\\.|[^"\\])*"|[^"\\#;])*/.exec(value)!;
  return content.trim().replace(/\\(.)|"/g, '$1');
}
