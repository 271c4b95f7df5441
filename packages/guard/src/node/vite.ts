import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { PluginOptions } from './options.js';
import { begin, guardScript, IS_LIBRARY, NAME } from './plugin.js';
import { importOf, prepended } from './prepend.js';

const STYLES = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css)(?:$|\?)/;
/** The development server gives out no file from outside the project, so there the guard is a virtual module. */
const SERVED = 'virtual:heddle-guard';

const wholeGuard = (): string => `;${readFileSync(guardScript(false), 'utf8')}`;

/** The guard as a plugin for Vite: add `guard()` to `plugins`. It guards pages and their workers, served or built. */
export default function guard(options?: PluginOptions): { name: string } {
  const note = begin(options);
  let isServing = false;
  const inEntries = (): Plugin => ({
    name: NAME,
    transform: {
      order: 'post',
      handler(code, id, context?: { ssr?: boolean | undefined }) {
        if (isServing) return id.includes('?worker_file&') ? prepended(code, wholeGuard()) : null;
        if (!this.getModuleInfo(id)?.isEntry || STYLES.test(id)) return null;
        note(id);
        return prepended(code, importOf(guardScript(context?.ssr === true)));
      },
    },
  });
  const plugin: Plugin = {
    ...inEntries(),
    // Vitest runs the modules itself, and has no entry.
    config: () => ({
      worker: { plugins: () => [inEntries()] },
      ...(process.env.VITEST && { test: { setupFiles: [guardScript(true)] } }),
    }),
    configResolved({ command, build, logger }) {
      isServing = command === 'serve';
      if (!isServing && build.lib) logger.warn(IS_LIBRARY);
    },
    resolveId: (id) => (id === SERVED ? `\0${SERVED}` : null),
    load: (id) => (id === `\0${SERVED}` ? wholeGuard() : null),
    transformIndexHtml: {
      order: 'pre',
      handler: () => (isServing ? [{ tag: 'script', attrs: { type: 'module', src: `/@id/${SERVED}` } }] : []),
    },
  };
  return plugin;
}
