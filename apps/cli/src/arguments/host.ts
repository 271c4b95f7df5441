import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createHeddle,
  type FieldsOf,
  type FieldsOptions,
  type Shape,
  type Heddle,
  type Host,
  type Plugin,
} from '@heddle/core';
import { failureAt } from '../terminal/failure.js';
import type { CommonOptions } from './options.js';

/** A form that is known only at run time. */
export type Form = FieldsOf<Shape, FieldsOptions>;

/** A host for specs that are known only at run time. */
export type CommandHost = Omit<Host, 'key'> & Pick<Heddle, 'list'> & { readonly fields: (spec: unknown) => Form };

/** A host with every package's plugin and those of `--plugin`. */
export async function loadHost({ plugin = [] }: CommonOptions, key?: Host['key']): Promise<CommandHost> {
  let host: Heddle<Plugin> = createHeddle({ key });
  const { BUILT_IN_PLUGINS, formatsBesides } = await import('./plugins.js');
  for (const builtIn of BUILT_IN_PLUGINS) host = host.use(builtIn);
  for (const name of plugin) {
    try {
      host = host.use(await importPlugin(name));
    } catch (error) {
      throw failureAt(`--plugin ${name}`, error);
    }
  }
  const taken = host.list().flatMap(({ kind, name }) => (kind === 'rule' ? name : []));
  return host.use(formatsBesides(taken)) as unknown as CommandHost;
}

/** A file, or else a package, as seen from the working directory rather than from where the command is installed. */
async function importPlugin(name: string): Promise<Plugin> {
  const { resolve } = await import('import-meta-resolve');
  const isFile = statSync(name, { throwIfNoEntry: false })?.isFile();
  const url = isFile ? pathToFileURL(name).href : resolve(name, pathToFileURL(join('.', 'any.js')).href);
  if (url.startsWith('file:') && !existsSync(new URL(url))) throw new Error('no such file');
  const { default: plugin } = (await import(url)) as { default?: Plugin };
  if (!plugin) throw new Error('it has no default export; write `export default definePlugin({ … })`');
  return plugin;
}
