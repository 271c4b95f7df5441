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
  /** Code may come by twice: in a hook, and when it is compiled. A tool such as tsx may replace it in between. */
  #lastResult: string | undefined;
  readonly #reported = new Set<string>();

  /**
   * @param keepsMaps - Whether Node reads source maps.
   * @param taken - A flag that all threads share, which is set once some file is guarded.
   */
  constructor(
    private readonly settings: Settings,
    private readonly keepsMaps: boolean,
    private readonly taken: Uint8Array,
  ) {
    this.#wants = filterOf(settings);
  }

  guard(code: string, file: string, onPlan?: (plan: Plan) => void): string {
    if (this.#isBusy || code === this.#lastResult || !this.#wants(file)) return code;
    this.taken[0] = 1;
    this.#isBusy = true;
    try {
      const { cache, root, list } = this.settings;
      const plan = cachedPlan(code, file, cache);
      if (!this.#reported.has(file)) report(shortPath(root, file), plan, list);
      this.#reported.add(file);
      onPlan?.(plan);
      const insertions = insertionsOf(plan);
      const needsMap = insertions.length > 0 && this.keepsMaps && code.includes('sourceMappingURL=');
      const comment = needsMap
        ? (createRequire(import.meta.url)('./remap.js') as typeof Remapper).remap(code, insertions, file)
        : '';
      return (this.#lastResult = insertInto(code, insertions) + comment);
    } finally {
      this.#isBusy = false;
    }
  }

  /** The same for what a `load` hook has been given. */
  guardLoaded<Loaded extends LoadFnOutput>(url: string, loaded: Loaded): Loaded {
    const { format, source } = loaded;
    if (!source || !/^(?:file|data):/.test(url) || (format && !/^(?:module|commonjs|typescript)/.test(format)))
      return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return { ...loaded, source: this.guard(code, url.startsWith('file:') ? fileURLToPath(url) : 'a data: URL') };
  }
}
