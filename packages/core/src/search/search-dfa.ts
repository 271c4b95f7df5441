import type { Expr } from '../automata/expr.js';
import { CERTAIN, DEAD, LazyDfa } from '../automata/lazy-dfa.js';
import { resolveLimits, type Limits } from '../automata/limits.js';
import type { GuardAlgebra } from '../automata/lookarounds/guard-algebra.js';
import { GuardedDerivative } from '../automata/lookarounds/guarded-derivative.js';
import { lookaroundAutomaton } from '../automata/lookarounds/scope.js';
import { EDGE, type Term } from '../automata/term.js';

/** Values in `endings`. 0 is "not computed yet". */
const REFUSES = 1;
/** Values in `endings`. */
export const ACCEPTS = 2;

/** A lazy DFA for matches inside a text, which may depend on the characters just before and after them. */
export class SearchDfa extends LazyDfa {
  /** The table to which the fields below belong. */
  #described: Int32Array | undefined;
  #endings = new Uint8Array(0);
  #beforeStart = DEAD;
  /** For each state, the last round in which it was claimed. Rows are at least 16 wide, and row 0 is `CERTAIN`'s. */
  #claims = new Float64Array(0);
  #round = 0;
  readonly #beforeStartTerm: Term;
  readonly #terms: GuardAlgebra;

  /** Assertions outside any scope see one character on each side of a match. The root must not be a scope itself. */
  constructor(expr: Expr, limits: Limits) {
    const automaton = lookaroundAutomaton(expr);
    super(automaton, resolveLimits(limits).cacheBytes);
    const { terms, start } = automaton;
    this.#terms = terms;
    const body = start.kind === 'scope' ? start.parts[0]! : start;
    this.#beforeStartTerm = terms.scope(EDGE, terms.cat(terms.all.parts[0]!, body));
  }

  /** Laid out as the table: whether a state accepts before a character of that class. */
  get endings(): Uint8Array {
    this.#update();
    return this.#endings;
  }

  /** A state that any character takes to the start, as it is after that character. */
  get beforeStart(): number {
    this.#update();
    return this.#beforeStart;
  }

  /** Whether a state accepts when this character, of class `column`, follows. */
  acceptsBefore(state: number, column: number, code: number): boolean {
    if (state < 0) return state === CERTAIN;
    return (this.endings[state + column] ||= this.#judge(this.termOf(state), code) ? ACCEPTS : REFUSES) === ACCEPTS;
  }

  /** The start state after a character that has been through `makeRoom`, or after none (-1). */
  startAfter(code: number): number {
    return code < 0 ? this.start : this.step(this.beforeStart, this.automaton.alphabet.knownClassOf(code), code);
  }

  /** Withdraws all claims. */
  nextRound(): void {
    this.#round++;
  }

  /** Whether this is the first claim on a live state in this round. It may say so twice if the table has just grown. */
  claim(state: number): boolean {
    this.#update();
    const row = Math.max(state, 0) >> 4;
    return this.#claims[row] !== (this.#claims[row] = this.#round);
  }

  #judge(term: Term, code: number): boolean {
    if (term.kind !== 'scope') return term.nullable;
    const terms = this.#terms;
    return new GuardedDerivative(terms, code, code, term.min).conditionToSkip(term.parts[0]!) === terms.all;
  }

  #update(): void {
    if (this.#described === this.table) return;
    this.#beforeStart = this.stateOf(this.#beforeStartTerm);
    this.#described = this.table;
    this.#endings = new Uint8Array(this.table.length);
    this.#claims = new Float64Array(this.table.length >> 4);
  }
}
