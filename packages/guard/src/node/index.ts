/**
 * Turns the guard on from code, with options.
 *
 * @module @heddle/guard/node
 */
import Module, { createRequire, type LoadFnOutput } from 'node:module';
import type { Runtime } from '../runtime/install.js';
import { Loader } from './loader.js';
import { settingsOf, shortPath, type GuardOptions } from './options.js';
import { NOTHING_TAKEN, say, sayChange } from './report.js';

export type { GuardOptions } from './options.js';

/** What the types of Node 20 leave out. */
interface Internals {
  registerHooks?(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => LoadFnOutput): LoadFnOutput;
  }): void;
  prototype: { _compile: (this: Module, code: string, file: string, ...rest: unknown[]) => unknown };
}

/**
 * Guards every module that is loaded from now on. Call it once, in a file that you give to `node --import`.
 *
 * @example
 * const start = () => register({ exclude: 'node_modules/typescript', list: true });
 * register({ exlude: 'vendor' }); // throws TypeError
 */
export function register(options: GuardOptions = {}): void {
  const settings = settingsOf(options);
  if ('__heddle' in globalThis) throw new Error('The guard is on already, so these options would have no effect.');
  // This is the runtime bundled with its part of core, which loads several times as fast.
  createRequire(import.meta.url)('../bundled/node.js');
  if (settings.list)
    (Reflect.get(globalThis, '__heddle') as Runtime).listen(({ source, flags }, action) => {
      sayChange('at run time', { action, source, flags });
    });
  const given = [settings, process.sourceMapsEnabled, new Uint8Array(new SharedArrayBuffer(1))] as const;
  const loader = new Loader(...given);
  const internals = Module as unknown as Internals;
  if (internals.registerHooks)
    internals.registerHooks({ load: (url, context, next) => loader.guardLoaded(url, next(url, context)) });
  else Module.register('./hooks.js', import.meta.url, { data: given });
  hookCompile(internals, loader, settings.root);
  if (settings.include !== undefined || settings.exclude !== undefined) warnIfIdle(given[2]);
}

/** This sees the CommonJS that no `load` hook does: all of it before Node 22.15, and what tsx and its like read themselves. */
function hookCompile(internals: Internals, loader: Loader, root: string): void {
  const compile = internals.prototype._compile;
  internals.prototype._compile = function (code, file, ...rest) {
    let imports: readonly string[] = [];
    const result = compile.call(
      this,
      loader.guard(code, file, (plan) => (imports = plan.imports ?? [])),
      file,
      ...rest,
    );
    if (!internals.registerHooks && !imports.every((name) => wasCompiled(name, file)))
      say(
        `${shortPath(root, file)}: the ES modules that it imports are NOT guarded. It was loaded by require, where that needs Node 22.15.`,
      );
    return result;
  };
}

function wasCompiled(name: string, importer: string): boolean {
  const require = createRequire(importer);
  try {
    return Module.isBuiltin(name) || require.resolve(name) in require.cache;
  } catch {
    return false;
  }
}

/** A server may never exit, so this also looks after a while. */
function warnIfIdle(taken: Uint8Array): void {
  const check = (): void => {
    if (taken[0] === 0) say(NOTHING_TAKEN);
    taken[0] = 1;
  };
  setTimeout(check, 5000).unref();
  process.once('exit', check);
}
