import { machineExpr } from '../syntax/expr.js';
import { expectOptions, expectString, wrongType } from '../errors/arguments.js';
import { ExprRule, type Rule } from './rule.js';

/** A deterministic automaton as code. Its functions must be pure, and equal states must be `===`. */
export interface StateMachine<State extends string | number | bigint> {
  /** The characters that it may accept. `next` sees no others. */
  readonly alphabet: string;
  /** The state before any text. */
  readonly start: State;
  /** The state after a character, or `undefined` if it cannot come here. */
  readonly next: (state: State, char: string) => State | undefined;
  /** Whether the text may end in this state. */
  readonly accepts: (state: State) => boolean;
  /** Promises that every state can still reach a match, which spares `status` a search. */
  readonly pruned?: boolean;
  /** Give `false` if it rests on the runtime's own data, such as a locale's, so that no code is stored by its ranks. */
  readonly portable?: boolean;
}

/**
 * A rule from a step function, for languages that are awkward to spell, such as checksums. States are made only as
 * they are reached.
 *
 * @example
 * const byThree = stateMachine({ alphabet: '0123456789', start: 0, next: (sum, digit) => (sum + Number(digit)) % 3, accepts: (sum) => sum === 0 });
 * countStrings(allOf(byThree, length({ min: 2, max: 2 }))); // => 34n
 */
export function stateMachine<State extends string | number | bigint>(machine: StateMachine<State>): Rule {
  expectOptions(machine, 'machine');
  const { alphabet, start, next, accepts, pruned = false, portable = true } = machine;
  expectString(alphabet, 'alphabet');
  for (const part of [next, accepts])
    if (typeof part !== 'function') throw wrongType('next and accepts', 'functions', part);
  const checked = (state: State): State => {
    if (typeof state === 'string' || typeof state === 'bigint' || (typeof state === 'number' && !Number.isNaN(state)))
      return state;
    throw wrongType('a state', 'a string, a number or a bigint', state);
  };
  const codes = new Set(Array.from(alphabet, (char) => char.codePointAt(0)!));
  return new ExprRule(
    machineExpr({
      codes,
      start: checked(start),
      trimmed: pruned,
      next(state, code) {
        const after = codes.has(code) ? next(state as State, String.fromCodePoint(code)) : undefined;
        return after === undefined ? after : checked(after);
      },
      accepts: (state) => accepts(state as State),
      portable,
    }),
    { call: ['stateMachine', { ...machine }] },
  );
}
