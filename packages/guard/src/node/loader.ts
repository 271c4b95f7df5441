import type { LoadFnOutput } from 'node:module';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { insertInto, insertionsOf, type Plan } from '../source/edits.js';
import { cachedPlan } from './cache.js';
import type * as Remapper from './remap.js';
import { filterOf, shortPath, type Settings } from './options.js';
import { report } from './report.js';

/** Guards the code of each file as Node loads it. */
export class Loader {
  readonly #wants: (file: string) => boolean;
  /** While it is, what Node loads is the guard's own. */
  #isBusy = false;

  /** @param keepsMaps - Whether Node reads source maps. */
  constructor(
    private readonly settings: Settings,
    private readonly keepsMaps: boolean,
  ) {
    this.#wants = filterOf(settings);
  }

  guard(code: string, file: string, onPlan?: (plan: Plan) => void): string {
    if (this.#isBusy || !this.#wants(file)) return code;
    this.#isBusy = true;
    try {
      const { cache, root, list } = this.settings;
      const plan = cachedPlan(code, file, cache);
      report(shortPath(root, file), plan, list);
      onPlan?.(plan);
      const insertions = insertionsOf(plan);
      if (insertions.length === 0) return code;
      const needsMap = this.keepsMaps && code.includes('sourceMappingURL=');
      const comment = needsMap
        ? (createRequire(import.meta.url)('./remap.js') as typeof Remapper).remap(code, insertions, file)
        : '';
      return insertInto(code, insertions) + comment;
    } finally {
      this.#isBusy = false;
    }
  }

  /** The same for what a `load` hook has been given. */
  guardLoaded<Loaded extends LoadFnOutput>(url: string, loaded: Loaded): Loaded {
    const { format, source } = loaded;
    if (!source || !url.startsWith('file:') || (format && !/^(?:module|commonjs|typescript)/.test(format)))
      return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return { ...loaded, source: this.guard(code, fileURLToPath(url)) };
  }
}
