import type { PluginBuild } from 'esbuild';
import type { PluginOptions } from './options.js';
import { begin, guardScript, IS_LIBRARY, NAME } from './plugin.js';

/** The guard as a plugin for esbuild: add `guard()` to `plugins`. */
export default function guard(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  const note = begin(options);
  return {
    name: NAME,
    setup(build: PluginBuild) {
      const settings = build.initialOptions;
      settings.inject = [guardScript(settings.platform === 'node'), ...(settings.inject ?? [])];
      settings.metafile = true;
      build.onEnd(({ metafile }) => {
        const entries = Object.values(metafile?.outputs ?? {}).filter(({ entryPoint }) => entryPoint);
        for (const { entryPoint } of entries) note(entryPoint!);
        const isLibrary = settings.globalName !== undefined || entries.some(({ exports }) => exports.length > 0);
        return { warnings: isLibrary ? [{ text: IS_LIBRARY }] : [] };
      });
    },
  };
}
