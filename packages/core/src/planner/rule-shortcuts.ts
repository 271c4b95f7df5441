import { prefilterOf } from '../engines/prefilter/prefilter.js';
import { asPattern } from '../syntax/as-pattern.js';
import { printPattern, unrolled } from '../syntax/print.js';
import { measure } from '../syntax/shape.js';
import { Handover } from './handover.js';
import { shortcuts } from './rule-plan.js';

const MAX_NATIVE_SIZE = 300;

/** Lets rules go to the runtime from now on. */
export function linkHandover(): void {
  shortcuts.handoverFor ??= (plan) => {
    const { expr, limits } = plan;
    // The runtime cannot honour `maxSteps`, and the DFA beats it on large rules and on Unicode properties.
    const suits = (): boolean =>
      !(limits.maxSteps! < Infinity) &&
      measure(expr).size <= MAX_NATIVE_SIZE &&
      !plan.dfa.automaton.alphabet.usesUnicodeData;
    return new Handover(
      () => (suits() ? asPattern(expr, true) : undefined),
      (root) => new RegExp(printPattern(root, unrolled), 'u'),
    );
  };
}

/** Lets rules that search have a full prefilter from now on. */
export function linkPrefilter(): void {
  shortcuts.prefilterOf ??= (expr) => prefilterOf(expr, 'filter');
}
