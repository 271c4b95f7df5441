import type { Compiler } from 'webpack';
import type { PluginOptions } from './options.js';
import { begin, guardScript, IS_LIBRARY, NAME } from './plugin.js';

/** Next.js builds an application as three libraries with these names. */
const NEXT_BUILDS = ['client', 'server', 'edge-server'];

/** The guard as a plugin for webpack: add `guard()` to `plugins`. */
export default function guard(options?: PluginOptions): { apply(compiler: unknown): void } {
  const note = begin(options);
  return {
    apply(compiler: Compiler) {
      // The options have their defaults by then.
      compiler.hooks.afterPlugins.tap(NAME, () => {
        const { externalsPresets, output, name = '' } = compiler.options;
        // An entry without a name goes before each of the others.
        const script = guardScript(externalsPresets.node === true && externalsPresets.web !== true);
        new compiler.webpack.EntryPlugin(compiler.context, script, { name: undefined }).apply(compiler);
        compiler.hooks.afterCompile.tap(NAME, (compilation) => {
          if (compilation.compiler !== compiler) return;
          const entries = [...compilation.entries];
          for (const [entry] of entries) note(entry);
          const isLibrary = output.library ?? entries.some(([, { options }]) => options.library);
          if (isLibrary && !NEXT_BUILDS.includes(name))
            compilation.warnings.push(new compiler.webpack.WebpackError(IS_LIBRARY));
        });
      });
    },
  };
}
