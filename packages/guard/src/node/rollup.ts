import type { Plugin } from 'rollup';
import type { PluginOptions } from './options.js';
import { begin, guardScript, IS_LIBRARY, NAME } from './plugin.js';
import { importOf, prepended } from './prepend.js';

/** The guard as a plugin for Rollup: add `guard()` to `plugins`. */
export default function guard(options?: PluginOptions): { name: string } {
  const note = begin(options);
  const script = guardScript(false);
  const plugin: Plugin = {
    name: NAME,
    // The entry is an ES module by now, whatever it was written in.
    transform: {
      order: 'post',
      handler(code, id) {
        if (!this.getModuleInfo(id)?.isEntry) return null;
        note(id);
        return prepended(code, importOf(script));
      },
    },
    generateBundle(_, bundle) {
      if (Object.values(bundle).some((file) => file.type === 'chunk' && file.isEntry && file.exports.length > 0))
        this.warn(IS_LIBRARY);
    },
  };
  return plugin;
}
