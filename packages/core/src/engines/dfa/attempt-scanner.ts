import { DEAD } from './lazy-dfa.js';
import { codePointBefore, isSurrogate } from '../../chars/code-points.js';
import type { NeedleCursor } from '../prefilter/needle-cursor.js';
import type { Prefilter } from '../prefilter/prefilter.js';
import { REREADS_PER_STEP, rereadThrottle, type Scanner } from '../scanner.js';
import { isPlain, kindOfUnit, mayEndWord, mayStartWord, OTHER, WORD } from '../../chars/word-bounds.js';
import { ACCEPTS, type SearchDfa } from './search-dfa.js';

/** A jump to a needle takes as long as reading so many characters. */
const JUMP_COST = 8;

/** `mayStartWord`, given the characters on both sides. */
function isFreeAt(text: string, index: number, previous: number, unit: number): boolean {
  const before = previous > 0xffff ? 0 : kindOfUnit(previous);
  return before === OTHER || (!(before === WORD && isPlain(kindOfUnit(unit))) && mayStartWord(text, index));
}

/**
 * The fast way to search: from each place where a match may start, run to the end and take the longest. It uses only
 * transitions that are known, and stops at the first attempt that needs more: one that meets something new, a surrogate
 * or the end of the text, or one after too much was read in vain.
 */
export class AttemptScanner {
  #rereads = rereadThrottle();
  /** The offset up to which the text has earned its rereads. */
  #earnedTo = 0;
  /** How much this run has read in vain. */
  #wasted = 0;
  #needles: NeedleCursor | undefined;
  /** What `#attempt` found: the end of the longest match, and its pattern or -1. */
  #end = 0;
  #pattern = -1;
  /** The text with whatever follows the part that may be read. */
  #page = '';

  constructor(
    private readonly dfa: SearchDfa,
    private readonly scanner: Scanner,
    private readonly wholeWord: boolean,
    private readonly prefilter: Prefilter | undefined,
  ) {}

  /** Starts a search at an offset. */
  begin(offset: number): void {
    this.#rereads = rereadThrottle();
    this.#needles = this.prefilter?.cursor(JUMP_COST);
    this.#earnedTo = offset;
    this.#wasted = 0;
  }

  /** Must be called for each new piece of text. */
  turnPage(page: string): void {
    this.#page = page;
    this.#needles?.turnPage();
  }

  /** Reports matches from `start` on, after the character `previous`, and gives the start that it could not settle. */
  run(text: string, start: number, previous: number, origin: number): number {
    this.#rereads.add(REREADS_PER_STEP * (origin + start - this.#earnedTo) - this.#wasted);
    this.#earnedTo = origin + start;
    this.#wasted = 0;
    const allowed = this.#rereads.balance;
    const { dfa, wholeWord } = this;
    const { beforeStart, table, seesBehind } = dfa;
    const { alphabet } = dfa.automaton;
    const needles = this.#needles;
    const needsPrevious = seesBehind || wholeWord;
    if (beforeStart < 0 || dfa.start < 0) return start;
    const first = start;
    while (start < text.length && this.#wasted <= allowed + REREADS_PER_STEP * (start - first)) {
      if (needles) start = needles.next(text, start, true);
      if (needsPrevious && start > first) previous = codePointBefore(text, start);
      const stop = needles ? Math.min(needles.until + 1, text.length) : text.length;
      let state = DEAD;
      // Most characters start nothing.
      for (; start < stop; start++) {
        const fresh = seesBehind ? table[beforeStart + alphabet.knownClassOf(previous)]! : dfa.start;
        const unit = text.charCodeAt(start);
        if (fresh <= 0 || isSurrogate(unit)) return start;
        const isBlocked = wholeWord && !isFreeAt(text, start, previous, unit);
        state = isBlocked ? DEAD : table[fresh + alphabet.knownClassOf(unit)]!;
        if (state !== DEAD) break;
        previous = unit;
      }
      if (state === DEAD) continue;
      if (!this.#attempt(text, start, state)) break;
      if (this.#pattern >= 0) this.scanner.report(origin + start, origin + this.#end, this.#pattern);
      start = this.#end;
    }
    return start;
  }

  /** Runs on from the state after the first character, and tells whether it came to a dead end. */
  #attempt(text: string, start: number, state: number): boolean {
    const { dfa, wholeWord } = this;
    const { endings, table } = dfa;
    const { alphabet } = dfa.automaton;
    let end = start + 1;
    let accepted = 0;
    let i = end;
    for (let was = 0; state > 0 && i < text.length; i++) {
      const unit = text.charCodeAt(i);
      const cell = state + (unit >> 11 === 0x1b ? 0 : alphabet.knownClassOf(unit));
      const ending = endings[cell]!;
      if (ending === 0) break;
      const kind = wholeWord ? kindOfUnit(unit) : OTHER;
      if (ending >= ACCEPTS && (kind === OTHER || (!(kind === WORD && isPlain(was)) && mayEndWord(this.#page, i)))) {
        accepted = ending;
        end = i;
      }
      was = kind;
      state = table[cell]!;
    }
    this.#wasted += i - (state === DEAD ? end : start);
    this.#end = end;
    this.#pattern = accepted - ACCEPTS;
    return state === DEAD;
  }
}
