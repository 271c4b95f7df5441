import type { Expr } from '../../syntax/expr.js';
import { automatonOf } from './compile.js';
import { CERTAIN, DEAD, LazyDfa } from './lazy-dfa.js';
import type { Limits } from './limits.js';
import { Derivative } from './derivative.js';
import { acceptsEnd, EDGE, SEES_BEHIND, type Term } from './term.js';

/** Values in `endings` are this plus the index of the pattern that matches, which is -1 for none. 0 is "not computed". */
export const ACCEPTS = 2;

/** A lazy DFA for matches inside a text, which may depend on the characters just before and after them. */
export class SearchDfa extends LazyDfa {
  /** Whether the start depends on the character before it. */
  readonly seesBehind: boolean;
  /** The table to which the fields below belong. */
  #described: Int32Array | undefined;
  #endings = new Int32Array(0);
  #beforeStart = DEAD;
  /** For each state, the last round in which it was claimed. Rows are at least 16 wide, and row 0 is `CERTAIN`'s. */
  #claims = new Float64Array(0);
  #round = 0;
  readonly #beforeStartTerm: Term;

  /**
   * Assertions outside any scope see one character on each side of a match. The root must not be a scope itself.
   *
   * @param tagged - Whether it is a list of tagged patterns, of which the first that matches counts.
   */
  constructor(
    expr: Expr,
    limits: Limits,
    private readonly tagged: boolean,
  ) {
    super(automatonOf(expr), limits);
    const { terms, start } = this.automaton;
    const body = start.kind === 'scope' ? start.parts[0]! : start;
    this.seesBehind = (body.sees & SEES_BEHIND) !== 0;
    this.#beforeStartTerm = terms.scope(EDGE, terms.cat(terms.all.parts[0]!, body));
  }

  /** Laid out as the table: which pattern a state accepts before a character of that class. */
  get endings(): Int32Array {
    this.#update();
    return this.#endings;
  }

  /** A state that any character takes to the start, as it is after that character. */
  get beforeStart(): number {
    this.#update();
    return this.#beforeStart;
  }

  /** The pattern that a state accepts when this character, of class `column`, follows, or -1. */
  patternBefore(state: number, column: number, code: number): number {
    if (state < 0) return state === CERTAIN ? 0 : -1;
    return (this.endings[state + column] ||= ACCEPTS + this.#judge(this.termOf(state), code)) - ACCEPTS;
  }

  /** The pattern that a state accepts at the end of the text, or -1. */
  patternAtEnd(state: number): number {
    return this.accepts(state) ? this.#judge(this.termOf(state), EDGE) : -1;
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

  #judge(term: Term, next: number): number {
    const { terms } = this.automaton;
    const [body, previous] = term.kind === 'scope' ? [term.parts[0]!, term.min] : [term, EDGE];
    const derivative = body.sees !== 0 && next !== EDGE && new Derivative(terms, next, next, previous);
    const ends = (part: Term): boolean =>
      derivative ? derivative.conditionToSkip(part) === terms.all : acceptsEnd(part, previous);
    if (!this.tagged) return ends(body) ? 0 : -1;
    const accepted = (body.kind === 'or' ? body.parts : [body]).filter(ends);
    return accepted.reduce((first, { min: tag }) => (first < 0 ? tag : Math.min(first, tag)), -1);
  }

  #update(): void {
    if (this.#described === this.table) return;
    this.#beforeStart = this.stateOf(this.#beforeStartTerm);
    this.#described = this.table;
    this.#endings = new Int32Array(this.table.length);
    this.#claims = new Float64Array(this.table.length >> 4);
  }
}
