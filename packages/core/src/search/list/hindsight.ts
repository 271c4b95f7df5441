import { ANY, unionOf } from '../../chars/char-set.js';
import { CharTest } from '../../chars/char-test.js';
import { isInsidePair, isSurrogate } from '../../chars/code-points.js';
import type { Budget } from '../../planner/budget.js';
import type { RegExpPlan } from '../../planner/regexp-plan.js';
import { Rescans } from '../../planner/rescans.js';
import { nodesIn, type Node } from '../../syntax/tree.js';
import { WholeCharacters, WORD_CONTEXT } from '../match-stream.js';
import type { Bounds } from '../patterns.js';
import type { MatchStream, RegExpMatch } from '../types.js';
import { LeftmostMatches, type PatternList } from './list-cursor.js';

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
 * Searches chunks with a list of patterns. An attempt that depends on the end of the text so far is made again when
 * there is more, and `Rescans` says when.
 */
export class ListStream implements MatchStream<RegExpMatch> {
  settled = 0;
  readonly #chunks: WholeCharacters;
  /** The text from `#offset` on. */
  #held = '';
  #offset = 0;
  readonly #rescans = new Rescans();
  readonly #budget: Budget;
  /** The offset up to which the text has paid into the budget. */
  #paidTo = 0;
  #starts: number[];

  constructor(
    private readonly list: PatternList,
    private readonly hindsight: Hindsight,
    private readonly bounds: Bounds,
  ) {
    this.#chunks = new WholeCharacters(bounds.wholeWord);
    this.#budget = list.budgetFor(0);
    this.#starts = list.plans.map(() => 0);
  }

  write(chunk: string): RegExpMatch[] {
    const text = this.#chunks.take(chunk);
    this.#held += text;
    // After the end of a line nothing of it is held, so searching at each one reads no text twice.
    const settlesAll = this.bounds.withinLines && !this.hindsight.passes.has(0x0a) && /[\n\r]/.test(text);
    return this.#rescans.isDue(text.length) || settlesAll ? this.#search(true) : [];
  }

  end(): RegExpMatch[] {
    const rest = this.#chunks.end();
    if (rest === undefined) return [];
    this.#held += rest;
    return this.#search(false);
  }

  #search(goesOn: boolean): RegExpMatch[] {
    const text = this.#held;
    const budget = this.#budget;
    budget.slide(this.#offset - this.#paidTo, text.length);
    this.#paidTo = this.#offset;
    const { spent } = budget;
    const leftmost = new LeftmostMatches(this.list, text, this.#starts, budget, this.#offset, goesOn);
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
    kept = Math.max(kept - (this.bounds.wholeWord ? WORD_CONTEXT : 2), 0);
    this.#held = text.slice(kept);
    this.#offset += kept;
    this.#rescans.record(budget.spent - spent + (text.length >> 4), this.#held.length);
    this.#starts = starts.map((start) => start - kept);
    return matches;
  }
}
