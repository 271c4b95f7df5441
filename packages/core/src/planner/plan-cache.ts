import { switches } from '../engines/switches.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { RegExpPlan } from './regexp-plan.js';

/** A generation is full when its sources have so many characters, each counting for some more. It then keeps about 10 MB. */
const GENERATION = { size: 100_000, perSource: 100 };

/** By source, then by flags. A plan that is not asked for during a whole generation is dropped. */
let [young, old] = [new Map<string, Map<string, RegExpPlan>>(), new Map<string, Map<string, RegExpPlan>>()];
let size = 0;

/** A new plan. The flags may be in any order. */
export function newPlan(source: string, flags: string, maxSteps?: number): RegExpPlan {
  const sorted = [...flags].sort().join('');
  return new RegExpPlan(parseExactly(source, parseFlags(sorted)), sorted, maxSteps, source);
}

/** The plan of a regexp with the default budget. It is shared, so that making the same regexp again costs no parse or proof. */
export function sharedPlan(source: string, flags: string): RegExpPlan {
  // A plan reads the switches when it is built.
  if (switches.shortcut !== 'auto' || source.length > GENERATION.size) return newPlan(source, flags);
  let plans = young.get(source);
  if (!plans) {
    plans = old.get(source) ?? new Map<string, RegExpPlan>();
    if ((size += source.length + GENERATION.perSource) > GENERATION.size)
      [old, young, size] = [young, new Map<string, Map<string, RegExpPlan>>(), 0];
    young.set(source, plans);
  }
  return plans.get(flags) ?? plans.set(flags, newPlan(source, flags)).get(flags)!;
}
