// Fresh realms, with the guard and without, in which the same code can be run.
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';

const packages = join(import.meta.dirname, '../..');

/** The guard as one script, built from source. With `isForced`, the runtime gets no search at all. */
export function guardScript(isForced) {
  const force = "import { switches } from './core/src/engines/switches.ts'; switches.shortcut = 'off';";
  return buildSync({
    stdin: { contents: `${isForced ? force : ''} import './guard/src/register.ts';`, resolveDir: packages },
    alias: { '@heddle/core': join(packages, 'core/src/index.ts') },
    conditions: ['heddle-source'],
    banner: { js: "'use strict';" },
    ignoreAnnotations: true,
    bundle: true,
    write: false,
  }).outputFiles[0].text;
}

/** A function that runs code in a new realm, after some scripts. */
export function realm(...scripts) {
  const context = createContext({ queueMicrotask, console, Buffer });
  for (const script of scripts) runInContext(script, context);
  return (code) => runInContext(code, context, { timeout: 60_000 });
}
