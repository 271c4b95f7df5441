import { ANY, unionOf } from '../chars/char-set.js';
import { CharTest } from '../chars/char-test.js';
import { isInsidePair, isSurrogate } from '../chars/code-points.js';
import type { RegExpPlan } from '../planner/regexp-plan.js';
import { nodesIn, type Node } from '../syntax/tree.js';
import { WholeCharacters, WORD_CONTEXT } from './match-stream.js';
import type { MatchStream, RegExpMatch } from './types.js';
import { LeftmostMatches } from './leftmost-matches.js';

/** Up to this much held text is searched again at every write. */
const SHORT = 1024;

/** How far before the start of a match the regexps can see. */
export interface Hindsight {
  /** In UTF-16 units. */
  readonly length: number;
  /** The units that a lookbehind can pass over. */
  readonly passes: CharTest;
}

/** The hindsight of some regexps. */
export function hindsightOf(plans: readonly RegExpPlan[]): Hindsight {
  const behind = plans.flatMap(({ syntax }) =>
    nodesIn(syntax.root).flatMap((node) => (node.kind === 'look' && node.behind ? node.body : [])),
  );
  const inside = behind.flatMap(nodesIn);
  const set = unionOf(
    inside.flatMap((node) =>
      node.kind === 'set' ? [node.set] : node.kind === 'backreference' || node.kind === 'strings' ? [ANY] : [],
    ),
  );
  return {
    length: behind.reduce((sum, body) => sum + 2 * longest(body), 0),
    passes: new CharTest((unit) => isSurrogate(unit) || set.hasCode(unit)),
  };
}

function longest(node: Node): number {
  if ('parts' in node) return node.parts.reduce((sum, part) => sum + longest(part), 0);
  if (node.kind === 'loop') return longest(node.body) * node.max || 0;
  if (node.kind === 'capture') return longest(node.body);
  if (node.kind === 'strings') return node.longest;
  return node.kind === 'set' ? 1 : node.kind === 'backreference' ? Infinity : 0;
}

/**
 * Searches chunks with regexps. An attempt that depends on the end of the text so far is made again when there is more.
 * Once the held text is long, that waits until it has grown by a quarter, which keeps the whole linear.
 */
export class RegExpStream implements MatchStream<RegExpMatch> {
  settled = 0;
  readonly #chunks: WholeCharacters;
  /** The text from `#offset` on. */
  #held = '';
  #offset = 0;
  /** How much of it has been searched. */
  #searched = 0;
  #starts: number[];

  constructor(
    private readonly plans: readonly RegExpPlan[],
    private readonly hindsight: Hindsight,
    private readonly wholeWord: boolean,
  ) {
    this.#chunks = new WholeCharacters(wholeWord);
    this.#starts = plans.map(() => 0);
  }

  write(chunk: string): RegExpMatch[] {
    this.#held += this.#chunks.take(chunk);
    const isDue = this.#searched <= SHORT || this.#held.length >= 1.25 * this.#searched;
    return isDue ? this.#search(true) : [];
  }

  end(): RegExpMatch[] {
    const rest = this.#chunks.end();
    if (rest === undefined) return [];
    this.#held += rest;
    return this.#search(false);
  }

  #search(goesOn: boolean): RegExpMatch[] {
    const text = this.#held;
    const leftmost = new LeftmostMatches(this.plans, text, this.#starts, this.#offset, goesOn);
    const matches: RegExpMatch[] = [];
    for (let match; (match = leftmost.next());) matches.push(match);
    const { starts } = leftmost;
    let open = starts.reduce((least, start) => Math.min(least, start), text.length);
    if (isInsidePair(text, open)) open--;
    this.settled = this.#offset + open;

    const { length, passes } = this.hindsight;
    let kept = open;
    while (kept > Math.max(open - length, 0) && passes.has(text.charCodeAt(kept - 1))) kept--;
    // One more character is for `^`, `\b` and the lookbehind that it stops.
    kept = Math.max(kept - (this.wholeWord ? WORD_CONTEXT : 2), 0);
    this.#held = text.slice(kept);
    this.#offset += kept;
    this.#searched = this.#held.length;
    this.#starts = starts.map((start) => start - kept);
    return matches;
  }
}
