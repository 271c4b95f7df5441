import { inRanges, type Ranges } from '../chars/ranges.js';
import type { Automaton } from '../engines/dfa/automaton.js';
import { automatonOf } from '../engines/dfa/compile.js';
import { resolveLimits, type Limits } from '../engines/dfa/limits.js';
import { livenessOf } from '../engines/dfa/liveness.js';
import type { Term } from '../engines/dfa/term.js';
import type { Expr } from '../syntax/expr.js';
import { isContent, isLetter } from './characters.js';

/** A question about a rule that takes more states than this gets the answer that makes a mask change less. */
const MAX_STATES = 3000;
const MAX_GAPS = 48;
const MAX_FIXED = 64;
/** Where a rule takes several separators alike, they are tried in this order. */
const PREFERRED = ' -./:,_()+';

/** Separators that may come next, and the state after them. */
export interface Gap {
  readonly text: string;
  readonly state: Term;
}

type SeparatorKind = 'none' | 'spaces' | 'others';

/** What a mask needs to know of the ways in which a rule lays out letters and digits. Each answer is kept. */
export class Layouts {
  readonly start: Term;
  /** One letter or digit from each class of characters that has any. */
  readonly content: readonly string[];
  readonly #automaton: Automaton;
  readonly #limits: ReturnType<typeof resolveLimits>;
  /** For each class of characters that the rule tells apart: its first members, and whether it has just one. */
  readonly #classes: { readonly chars: string[]; readonly isSingle: boolean }[];
  readonly #separators: string[];
  readonly #steps = new Map<Term, Map<string, Term | undefined>>();
  readonly #gaps = new Map<Term, Gap[]>();
  readonly #fixed = new Map<Term, string>();
  readonly #variable = new Map<Term, boolean>();
  readonly #answers = new Map<string, boolean>();
  #takesLetters: boolean | undefined;
  #separatorKind: SeparatorKind | undefined;

  constructor(expr: Expr, limits: Limits) {
    this.#automaton = automatonOf(expr);
    this.start = this.#automaton.start;
    this.#limits = resolveLimits(limits);
    this.#classes = this.#automaton.alphabet
      .partition()
      .map(({ code, ranges }) => ({ chars: membersOf(ranges), isSingle: ranges.at(-1) === code + 1 }));
    this.content = this.#classes.flatMap(({ chars }) => chars.find(isLetter) ?? chars.find(isContent) ?? []);
    // A choice between a space and a dash is one of looks. Any other has two members, so that it shows as a choice.
    this.#separators = this.#classes.flatMap(({ chars }) => {
      const own = chars.filter((char) => !isContent(char));
      return own.slice(0, own.every((char) => /[\s-]/.test(char)) ? 1 : 2);
    });
  }

  /** Whether it has built more states than the rule may keep. */
  get isFull(): boolean {
    return this.#automaton.terms.bytes + 400 * this.#steps.size > this.#limits.cacheBytes;
  }

  /** The state after a character, unless no match can follow. */
  step(state: Term, char: string): Term | undefined {
    const known = this.#steps.get(state) ?? this.#steps.set(state, new Map()).get(state)!;
    if (!known.has(char)) {
      const next = this.#automaton.step(state, char.codePointAt(0)!);
      known.set(char, this.#isLive(next) ? next : undefined);
    }
    return known.get(char);
  }

  /** The same for several. */
  stepOver(state: Term | undefined, text: string): Term | undefined {
    for (const char of text) state &&= this.step(state, char);
    return state;
  }

  /** The shortest runs of separators that may come next, beginning with none. */
  gapsAt(state: Term): readonly Gap[] {
    let gaps = this.#gaps.get(state);
    if (gaps) return gaps;
    this.#gaps.set(state, (gaps = [{ text: '', state }]));
    for (const gap of gaps) {
      for (const char of gaps.length < MAX_GAPS ? this.#separators : []) {
        const next = this.step(gap.state, char);
        if (next) gaps.push({ text: gap.text + char, state: next });
      }
    }
    return gaps;
  }

  /** The text that every match has at this state. A check digit is forced too, but differs from match to match. */
  fixedAt(state: Term): string {
    let text = this.#fixed.get(state);
    if (text !== undefined) return text;
    text = '';
    for (let at = state; !at.nullable && text.length < MAX_FIXED;) {
      const [only, other] = this.#classes.filter(({ chars }) => this.step(at, chars[0]!));
      if (other ?? !only?.isSingle) break;
      text += only.chars[0]!;
      at = this.step(at, only.chars[0]!)!;
    }
    const mayBeAvoided = (): boolean => this.#reaches([this.start], (term) => term.nullable, state);
    if (text !== '' && state !== this.start && mayBeAvoided()) text = '';
    this.#fixed.set(state, text);
    return text;
  }

  /** Whether any match has a letter. A fixed one counts, since another in its place would mean something else. */
  get takesLetters(): boolean {
    return (this.#takesLetters ??= this.#takes(this.content.filter(isLetter), [this.start]));
  }

  /** The separators that matches have after their first letter or digit: none, only white space, or others too. */
  get separators(): SeparatorKind {
    if (this.#separatorKind) return this.#separatorKind;
    const begun = this.gapsAt(this.start).flatMap(({ state }) => this.#afterContent(state));
    const visible = this.#separators.filter((char) => char.trim() !== '');
    const kind = this.#takes(visible, begun) ? 'others' : this.#takes(this.#separators, begun) ? 'spaces' : 'none';
    return (this.#separatorKind = kind);
  }

  /** Whether the run of letters and digits that begins at a state may have several lengths, with the same text after it. */
  isVariable(start: Term): boolean {
    let known = this.#variable.get(start);
    if (known !== undefined) return known;
    const { terms } = this.#automaton;
    const earlier: Term[] = [];
    let layer = new Set([start]);
    for (let visited = 0; layer.size > 0 && !known; visited += layer.size) {
      const states = [...layer];
      const exits = states.flatMap((state) => [
        ...(state.nullable ? [terms.empty] : []),
        ...this.#separators.flatMap((char) => this.step(state, char) ?? []),
      ]);
      const exit = terms.or(exits);
      known = visited > MAX_STATES || (exits.length > 0 && this.#isLive(terms.and([exit, terms.or(earlier)])));
      earlier.push(exit);
      layer = new Set(states.flatMap((state) => this.#afterContent(state)));
    }
    this.#variable.set(start, known === true);
    return known === true;
  }

  /** Whether the same letters and digits can lead to a match from each of two states, or from one in two ways. */
  shareContent(one: Term, other: Term): boolean {
    const key = `${one.id} ${other.id}`;
    if (!this.#answers.has(key)) this.#answers.set(key, this.#findShared(one, other));
    return this.#answers.get(key)!;
  }

  #findShared(one: Term, other: Term): boolean {
    const pairs = new Map([['', { a: one, b: other, differ: one !== other }]]);
    for (const { a, b, differ: already } of pairs.values()) {
      for (const first of this.gapsAt(a)) {
        for (const second of this.gapsAt(b)) {
          const differ = already || first.text !== second.text;
          if (pairs.size > MAX_STATES || (differ && first.state.nullable && second.state.nullable)) return true;
          for (const char of this.content) {
            const [x, y] = [this.step(first.state, char), this.step(second.state, char)];
            if (x && y) pairs.set(`${x.id} ${y.id} ${+differ}`, { a: x, b: y, differ });
          }
        }
      }
    }
    return false;
  }

  #afterContent(state: Term): Term[] {
    return this.content.flatMap((char) => this.step(state, char) ?? []);
  }

  /** Whether a match can have any of these characters, somewhere after one of these states. */
  #takes(chars: readonly string[], from: readonly Term[]): boolean {
    const { sets, machines } = this.#automaton.terms;
    const isNamed = (char: string): boolean =>
      sets.some((set) => set.has(char)) || machines.some(({ codes }) => codes.has(char.codePointAt(0)!));
    return chars.some(isNamed) && this.#reaches(from, (state) => chars.some((char) => this.step(state, char)));
  }

  /** Whether a wanted state can be reached without passing another. Gives true if that takes too long to find out. */
  #reaches(from: readonly Term[], isWanted: (state: Term) => boolean, avoided?: Term): boolean {
    const states = new Set(from);
    for (const state of states) {
      if (states.size > MAX_STATES || isWanted(state)) return true;
      for (const { chars } of this.#classes) {
        const next = this.step(state, chars[0]!);
        if (next && next !== avoided) states.add(next);
      }
    }
    return false;
  }

  #isLive(state: Term): boolean {
    return state.live ?? livenessOf(this.#automaton, this.#limits.maxStates)(state);
  }
}

/** Enough members of a class to show which kinds it has: the usual separators, and then the first of each range. */
function membersOf(ranges: Ranges): string[] {
  const members = Array.from(`${PREFERRED}a0`).filter((char) => inRanges(ranges, char.charCodeAt(0)));
  for (let i = 0; i < Math.min(ranges.length, 32); i += 2)
    for (let code = ranges[i]!; code < Math.min(ranges[i + 1]!, ranges[i]! + 2); code++)
      members.push(String.fromCodePoint(code));
  return [...new Set(members)];
}
