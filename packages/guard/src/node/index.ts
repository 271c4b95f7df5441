/**
 * Turns the guard on from code, with options.
 *
 * @module @heddle/guard/node
 */
import Module, { createRequire, type LoadFnOutput } from 'node:module';
import type { Runtime } from '../runtime/install.js';
import { Loader } from './loader.js';
import { settingsOf, shortPath, type GuardOptions, type Settings } from './options.js';
import { say, sayChange } from './report.js';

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
  const loader = new Loader(settings, process.sourceMapsEnabled);
  const internals = Module as unknown as Internals;
  if (internals.registerHooks)
    internals.registerHooks({ load: (url, context, next) => loader.guardLoaded(url, next(url, context)) });
  else hookEachKind(internals, loader, settings);
}

function hookEachKind({ prototype }: Internals, loader: Loader, settings: Settings): void {
  Module.register('./hooks.js', import.meta.url, { data: [settings, process.sourceMapsEnabled] });
  const compile = prototype._compile;
  prototype._compile = function (code, file, ...rest) {
    const guarded = loader.guard(code, file, ({ hasImports }) => {
      if (hasImports)
        say(
          `${shortPath(settings.root, file)}: what it imports is NOT guarded. It is an ES module loaded by require, which needs Node 22.15.`,
        );
    });
    return compile.call(this, guarded, file, ...rest);
  };
}
