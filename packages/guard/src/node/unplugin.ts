import { normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createUnplugin } from 'unplugin';
import { insertInto, insertionsOf } from '../source/edits.js';
import { mapOf } from '../source/source-map.js';
import { cachedPlan } from './cache.js';
import { filterOf, settingsOf, shortPath, type GuardOptions } from './options.js';
import { NOTHING_TAKEN, report, say } from './report.js';

/** The runtime has its own copy of core, which is the one file that must never be guarded. */
const RUNTIME = fileURLToPath(new URL('../bundled/browser.js', import.meta.url));
/** A script, or the script of a Vue or Svelte file. */
const SCRIPT = /\.[cm]?[jt]sx?(?:\?|$)/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** The plugin for each bundler. */
export const unplugin = createUnplugin((options: GuardOptions | undefined = {}, { framework }) => {
  const settings = settingsOf(options);
  const wants = filterOf(settings);
  let hasTaken = false;
  return {
    name: 'heddle-guard',
    // Vite has compiled components to scripts by then. Elsewhere, this goes before CommonJS is rewritten.
    enforce: framework === 'vite' ? 'post' : 'pre',
    buildEnd() {
      if (!hasTaken && (settings.include ?? settings.exclude) !== undefined) say(NOTHING_TAKEN);
    },
    transform: {
      filter: { id: framework === 'vite' ? [SCRIPT, COMPONENT] : SCRIPT },
      handler(code, id) {
        const file = id.split('?')[0]!;
        if (id.startsWith('\0') || normalize(file) === RUNTIME || !wants(file)) return undefined;
        hasTaken = true;
        const plan = cachedPlan(code, file, settings.cache);
        report(shortPath(settings.root, file), plan, settings.list);
        const path = JSON.stringify(RUNTIME);
        const insertions = insertionsOf(plan, plan.isCommonJs ? `require(${path});` : `import ${path};`);
        return insertions.length === 0
          ? undefined
          : { code: insertInto(code, insertions), map: mapOf(code, insertions, id).toString() };
      },
    },
  };
});
