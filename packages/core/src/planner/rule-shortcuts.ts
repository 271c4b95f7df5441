import { endingOf } from '../engines/prefilter/ending.js';
import { prefilterOf } from '../engines/prefilter/prefilter.js';
import { requiredText } from '../engines/prefilter/required-text.js';
import { TextFilter } from '../engines/prefilter/text-filter.js';
import { asPattern } from '../syntax/as-pattern.js';
import { ANY_TEXT, type Expr } from '../syntax/expr.js';
import { printPattern, unrolled } from '../syntax/print.js';
import { measure } from '../syntax/any-tree.js';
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

/** A shorter text is in too many texts to be worth looking for. */
const MIN_REQUIRED_TEXT = 3;

function filterFor(expr: Expr): TextFilter | undefined {
  const body = expr.kind === 'scope' ? expr.body : expr;
  // A search has to build states for all of each text, which takes longer than making its prefilter.
  if (body.kind === 'seq' && body.parts[0] === ANY_TEXT && shortcuts.prefilterOf)
    return new TextFilter(() => shortcuts.prefilterOf!(expr), true);
  const required = requiredText(expr);
  return required.length >= MIN_REQUIRED_TEXT ? new TextFilter(() => required) : undefined;
}

/** Lets rules turn a text away by its ending, or for lack of a piece. Only a sequence can have either. */
export function linkTextChecks(): void {
  shortcuts.endingOf = endingOf;
  shortcuts.filterFor = filterFor;
}
