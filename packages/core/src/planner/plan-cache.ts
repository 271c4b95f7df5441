import { mend } from '#fast-paths';
import { isMisread } from '../engines/native/runtimes.js';
import { switches } from '../engines/switches.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { nodesIn } from '../syntax/tree.js';
import { RegExpPlan } from './regexp-plan.js';

/** There are two generations, each of about so many bytes. A plan that is not asked for during a whole one is dropped. */
const GENERATION = 2 ** 23;
const BYTES = { plan: 1500, perNode: 120, perSourceUnit: 30 };

/** By source, then by flags. */
type Plans = Map<string, Map<string, RegExpPlan>>;

/** A new plan. The flags may be in any order. A watched plan gives the runtime the user's own spelling, misread or not. */
export function newPlan(source: string, flags: string, maxSteps?: number, isWatched = false): RegExpPlan {
  const sorted = flags.length < 2 ? flags : [...flags].sort().join('');
  const spelling = !isWatched && isMisread(source, flags) ? mend : source;
  const plan = new RegExpPlan(parseExactly(source, parseFlags(sorted)), sorted, maxSteps, spelling);
  plan.isWatched = isWatched;
  plan.bytes = BYTES.plan + BYTES.perNode * nodesIn(plan.syntax.root).length + BYTES.perSourceUnit * source.length;
  return plan;
}

/** Gives the plans of regexps with the default budget. They are shared, so that making a regexp again costs no parse or proof. */
export function planCache(isWatched: boolean): (source: string, flags: string) => RegExpPlan {
  let young: Plans = new Map();
  let old: Plans = new Map();
  let youngBytes = 0;

  /** A plan is charged to the young generation as it grows, wherever it lies, which can only end a generation early. */
  function charge(bytes: number): void {
    if ((youngBytes += bytes) > GENERATION) [old, young, youngBytes] = [young, new Map() as Plans, 0];
  }

  return (source, flags) => {
    // A plan reads the switches when it is built.
    if (switches.shortcut !== 'auto') return newPlan(source, flags, undefined, isWatched);
    const known = young.get(source)?.get(flags);
    if (known) return known;
    // The key of an object is interned. So it is compared by address, and keeps alive no text that it was cut from.
    const [key] = Object.keys({ [source]: 0 }) as [string];
    const plan = old.get(key)?.get(flags) ?? newPlan(key, flags, undefined, isWatched);
    if (plan.bytes > GENERATION) return plan;
    plan.onGrowth = charge;
    young.set(key, (young.get(key) ?? new Map<string, RegExpPlan>()).set(flags, plan));
    charge(plan.bytes);
    return plan;
  };
}

/** The plans of `LinearRegExp`. */
export const sharedPlan = /* @__PURE__ */ planCache(false);
