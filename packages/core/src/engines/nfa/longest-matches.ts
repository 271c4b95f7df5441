import { widthOf } from '../../chars/code-points.js';
import { mayEndWord, mayStartWord } from '../../chars/word-bounds.js';
import type { Meter } from '../meter.js';
import { switches } from '../switches.js';
import { Throttle } from '../throttle.js';
import type { Nfa } from './compile.js';
import { between } from './counts.js';
import { Haystack } from './haystack.js';
import type { Op } from './op.js';
import { OpenHaystack } from './open-haystack.js';
import { simulationOf, type Surroundings } from './simulation.js';
import { Viability } from './viability.js';

/** How the text is read. */
export interface Reading {
  readonly wholeWord?: boolean;
  /** What a character is read as. */
  readonly fold?: (code: number) => readonly number[];
}

/**
 * The longest matches of rules in one text, without building states. A pass in reverse marks where they start. From
 * such a place a pass forward finds the end. If those read too much in vain, they follow only viable threads from then
 * on, and so stop where the match does.
 */
export class LongestMatches implements Surroundings {
  /** After an `attempt` that has found a match: the index of its rule. */
  pattern = 0;
  readonly length: number;
  readonly #haystack: Haystack;
  readonly #viability: Viability;
  readonly #rereads: Throttle;
  /** Under a fold: for each place in the folded text its offset, or -1 inside a character; and the other way round. */
  #offsets: number[] | undefined;
  #places: Int32Array | undefined;

  constructor(
    private readonly nfa: Nfa,
    private readonly text: string,
    private readonly reading: Reading,
    meter: Meter,
    private readonly goesOn: boolean,
  ) {
    const read = reading.fold ? this.#folded(reading.fold, meter) : text;
    this.length = read.length;
    this.#haystack = new (goesOn ? OpenHaystack : Haystack)(read, true, meter);
    this.#rereads = new Throttle(switches.nfa === 'on' ? -Infinity : read.length >> 2);
    this.#viability = new Viability(this.#haystack, nfa.start, (place) => this.#mayEnd(place));
  }

  /** The first offset from here on at which a match may start, or the length of the text. */
  nextStart(from: number): number {
    const { starts } = this.#viability;
    for (let place = this.#places?.[from] ?? from; (place = starts.indexOf(1, place)) >= 0; place++) {
      const offset = this.#offsets?.[place] ?? place;
      if (offset >= 0 && (!this.reading.wholeWord || mayStartWord(this.text, offset))) return offset;
    }
    return this.text.length;
  }

  /** The end of the longest match from such a start. That is the start if there is none, and -1 if more text may tell. */
  attempt(start: number): number {
    const first = this.#places?.[start] ?? start;
    const simulation = simulationOf(this.nfa.start, false);
    let [end, isAlive] = [first, true];
    const visit = (place: number, threads: readonly unknown[]): boolean => {
      const pattern = simulation.accepted();
      if (pattern >= 0 && this.#mayEnd(place)) [end, this.pattern] = [place, pattern];
      return (isAlive = place === first || threads.length > 0);
    };
    const visitor = { begins: (place: number) => place === first, visit };
    const surroundings = this.#rereads.isOpen ? this.#haystack : this;
    const reached = this.#haystack.scan(simulation, first, 1, [], visitor, surroundings);
    this.#rereads.add(Math.min(end + 2 - reached, 0));
    return this.goesOn && isAlive ? -1 : (this.#offsets?.[end] ?? end);
  }

  holds(op: Op, place: number): boolean {
    return this.#haystack.holds(op, place);
  }

  admits(op: Op, place: number): boolean {
    const counts = this.#viability.countsAt(op, place);
    return counts !== undefined && (op.kind === 'char' || between(counts, 0, 0) !== undefined);
  }

  #mayEnd(place: number): boolean {
    const offset = this.#offsets?.[place] ?? place;
    return offset >= 0 && (!this.reading.wholeWord || mayEndWord(this.text, offset));
  }

  /** A character that folds to nothing has no place, and so falls to the match before it. */
  #folded(fold: (code: number) => readonly number[], meter: Meter): string {
    const { text } = this;
    meter.take(16 * text.length);
    const offsets: number[] = (this.#offsets = []);
    const places = (this.#places = new Int32Array(text.length + 1));
    const pieces: string[] = [];
    for (let i = 0, code; i < text.length; i += widthOf(code)) {
      const piece = String.fromCodePoint(...fold((code = text.codePointAt(i)!)));
      places[i] = offsets.length;
      for (let k = 0; k < piece.length; k++) offsets.push(k === 0 ? i : -1);
      if (code > 0xffff) places[i + 1] = offsets.length;
      pieces.push(piece);
    }
    meter.spend(2 * text.length);
    places[text.length] = offsets.push(text.length) - 1;
    return pieces.join('');
  }
}
