// What `#fast-paths` is under the import condition `node`: the paths that need WebAssembly, or too much code for a page.
import type { Program } from '../engines/backtrack/program.js';
import { needleOf, type Needle } from '../engines/prefilter/needle.js';
import type { Prefilter } from '../engines/prefilter/prefilter.js';
import { compile, isCompilable } from '../engines/wasm/generated/compile.js';
import { CompiledProgram } from '../engines/wasm/generated/compiled-search.js';
import { theKernel } from '../engines/wasm/kernel.js';
import { VectorPrefilter } from '../engines/wasm/vector/vector-prefilter.js';
import { treeOfWords } from '../engines/wasm/vector/word-starts.js';
import { respell } from '../syntax/respell.js';
import type { Syntax } from '../syntax/tree.js';
import type { RulePlan } from './rule-plan.js';
import { RuleShortcuts } from './rule-shortcuts.js';

/** Spells a regexp that the runtime would misread as the user wrote it. */
export const mend: ((syntax: Syntax) => string) | undefined = respell;

/** The prefilter for a needle. */
export function prefilterFor(needle: Needle | undefined, unicode: boolean): Prefilter | undefined {
  return needle && new VectorPrefilter(needle, unicode);
}

/** Compiles a regexp to WebAssembly, unless the program or this runtime rules that out. Yields the size of each piece. */
export function* compileProgram(
  program: Program,
  syntax: Syntax,
  hasMemo: boolean,
): Iterator<number, CompiledProgram | undefined> {
  const groups = syntax.names.length;
  const kernel = isCompilable(program, groups) ? theKernel() : undefined;
  return kernel && new CompiledProgram(kernel, program.anchored, groups, yield* compile(program, syntax, hasMemo));
}

/** A prefilter for a few keywords. Only a vector search is faster than their trie. */
export function prefilterOfWords(words: readonly string[], ignoreCase: boolean): Prefilter | undefined {
  const prefilter = prefilterFor(needleOf(treeOfWords(words, ignoreCase), true, 'skip', true), true);
  return prefilter?.isVector ? prefilter : undefined;
}

/** What may answer for a rule before its DFA is asked. */
export function shortcutsOf(plan: RulePlan): RuleShortcuts | undefined {
  return plan.limits.maxSteps! < Infinity ? undefined : new RuleShortcuts(plan);
}
