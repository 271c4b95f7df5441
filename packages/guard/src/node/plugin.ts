// What the plugins for bundlers share. Each only makes the guard the first import of every entry.
import { fileURLToPath } from 'node:url';
import { checkOptions, PLUGIN_CHECKS, type PluginOptions } from './options.js';
import { say } from './say.js';

/** The name under which a bundler knows the plugin. */
export const NAME = 'heddle-guard';

/** The warning for a build that others will import. */
export const IS_LIBRARY =
  'This build looks like a library. The guard in it would replace the methods of RegExp in every program that imports it. Guard those programs instead, or use LinearRegExp.';

/** The path of the guard as one script. The one for other runtimes works in Node too, but is slower and tells nothing. */
export const guardScript = (isForNode: boolean): string =>
  fileURLToPath(new URL(isForNode ? 'register.js' : '../register.js', import.meta.url));

/** Checks a plugin's options, and gives what it calls for each entry that it has guarded. */
export function begin(options: PluginOptions = {}): (entry: string) => void {
  checkOptions(options, PLUGIN_CHECKS);
  return (entry) => {
    if (options.list) say(`${entry}: guarded`);
  };
}
