import type { CharSet } from '../chars/char-set.js';
import { codePointBefore, widthOf } from '../chars/code-points.js';
import {
  edgeHolds,
  type Backreference,
  type ListedStrings,
  type Loop,
  type Node,
  type Syntax,
} from '../syntax/tree.js';

/** What is left to match, as a linked list. */
interface Rest {
  readonly node: Node;
  /** How many rounds of a loop or parts of a list are done. A capture that has been entered has 1. */
  readonly done: number;
  /** Where the present round or capture began. */
  readonly from: number;
  readonly next: Rest | undefined;
}

/** The text of each group. */
type Captures = readonly (string | undefined)[];

/** One way on, which may be kept for later. */
interface Thread {
  rest: Rest | undefined;
  at: number;
  captures: Captures;
  /** For the end of a greedy run: the first place to which it can be given back. Otherwise `Infinity`. */
  least: number;
}

const before = (next: Rest | undefined, node: Node, done = 0, from = -1): Rest => ({ node, done, from, next });

/** A backtracker as the standard describes it, with no tricks. It only counts its steps. */
export class PlainBacktracker {
  steps = 0;
  /** Set this to learn how many rounds each loop completes. */
  rounds: Map<Loop, number> | undefined;

  /** @param keepsCaptures - Only a backreference needs them. */
  constructor(
    private readonly syntax: Syntax,
    private readonly keepsCaptures: boolean,
    private readonly text: string,
    private readonly limit: number,
  ) {}

  /** Searches as `matchAll` does under `g`, or else as `exec` does. It stops once it is past the limit. */
  search(flags: string): this {
    for (let at = 0; at <= this.text.length && this.steps <= this.limit;) {
      const end = this.#match(this.syntax.root, at, [], false)?.at;
      if (end === undefined ? flags.includes('y') : !flags.includes('g')) break;
      at = Math.max(end ?? 0, at + widthOf(this.#codeAt(at, false)));
    }
    return this;
  }

  #match(node: Node, at: number, captures: Captures, backward: boolean): Thread | undefined {
    const choices: Thread[] = [];
    let thread: Thread | undefined = { rest: before(undefined, node), at, captures, least: Infinity };
    while (thread?.rest) {
      if (++this.steps > this.limit) return undefined;
      if (this.#step(thread, choices, backward)) continue;
      thread = choices.pop();
      if (thread && thread.at > thread.least) {
        const { rest, at: end, captures: held, least } = thread;
        choices.push({ rest, at: end - widthOf(this.#codeAt(end, true)), captures: held, least });
      }
    }
    return thread;
  }

  /** Moves a thread on, or gives false if it fails. */
  #step(thread: Thread, choices: Thread[], backward: boolean): boolean {
    const { at, captures } = thread;
    const { node, done, from, next } = thread.rest!;
    thread.rest = next;
    switch (node.kind) {
      case 'set': {
        const code = this.#codeAt(at, backward);
        thread.at += backward ? -widthOf(code) : widthOf(code);
        return code >= 0 && node.set.hasCode(code);
      }
      case 'seq': {
        const part = node.parts[backward ? node.parts.length - 1 - done : done];
        if (part) thread.rest = before(done + 1 < node.parts.length ? before(next, node, done + 1) : next, part);
        return true;
      }
      case 'or':
        if (done + 1 < node.parts.length)
          choices.push({ rest: before(next, node, done + 1), at, captures, least: Infinity });
        if (done < node.parts.length) thread.rest = before(next, node.parts[done]!);
        return done < node.parts.length;
      case 'loop': {
        if (node.body.kind === 'set' && !node.lazy && !backward)
          return this.#takeRun(node, node.body.set, thread, choices);
        if (done > node.min && at === from) return false;
        if (done > 0) this.rounds?.set(node, (this.rounds.get(node) ?? 0) + 1);
        if (done >= node.max) return true;
        const rest = before(before(next, node, done + 1, at), node.body);
        const cleared = this.keepsCaptures ? [...captures].fill(undefined, node.firstGroup, node.endGroup) : captures;
        if (done >= node.min)
          choices.push({
            rest: node.lazy ? rest : next,
            at,
            captures: node.lazy ? cleared : captures,
            least: Infinity,
          });
        if (done >= node.min && node.lazy) return true;
        thread.rest = rest;
        thread.captures = cleared;
        return true;
      }
      case 'capture':
        if (done === 0) thread.rest = before(this.keepsCaptures ? before(next, node, 1, at) : next, node.body);
        else thread.captures = Object.assign([...captures], { [node.group]: this.text.substring(from, at) });
        return true;
      case 'look': {
        const found = this.#match(node.body, at, captures, node.behind);
        if (found) thread.captures = found.captures;
        return Boolean(found) !== node.negated;
      }
      case 'edge': {
        const [left, right] = [this.#codeAt(at, true), this.#codeAt(at, false)];
        return edgeHolds(node.holds, left >= 0 && node.set.hasCode(left), right >= 0 && node.set.hasCode(right));
      }
      case 'backreference':
        return this.#repeatCapture(node, thread, backward);
      case 'strings':
        choices.push(
          ...this.#endsOfStrings(node, at, backward).map((end) => ({ rest: next, at: end, captures, least: Infinity })),
        );
        return false;
      default:
        return false;
    }
  }

  /** A greedy loop over one character. It counts the steps of any other loop, but keeps one choice for all its ends. */
  #takeRun(loop: Loop, set: CharSet, { rest, at, captures }: Thread, choices: Thread[]): false {
    let [count, least] = [0, at];
    for (let code; count < loop.max && (code = this.#codeAt(at, false)) >= 0 && set.hasCode(code);) {
      at += widthOf(code);
      if (++count === loop.min) least = at;
    }
    this.steps += 2 * count + Number(count < loop.max);
    if (count > 0) this.rounds?.set(loop, (this.rounds.get(loop) ?? 0) + count);
    if (count >= loop.min) choices.push({ rest, at, captures, least });
    return false;
  }

  #repeatCapture({ groups, ignoreCase }: Backreference, thread: Thread, backward: boolean): boolean {
    const wanted = groups.map((group) => thread.captures[group]).join('');
    const found = this.#textAt(thread.at, wanted.length, backward);
    if (found.length < wanted.length) return false;
    thread.at += backward ? -wanted.length : wanted.length;
    for (let i = 0; i < wanted.length; i++, this.steps++)
      if (ignoreCase ? found[i]!.toUpperCase() !== wanted[i]!.toUpperCase() : found[i] !== wanted[i]) return false;
    return true;
  }

  /** From the shortest member to the longest. */
  #endsOfStrings({ longest, members }: ListedStrings, at: number, backward: boolean): number[] {
    const lengths = Array.from({ length: this.#textAt(at, longest, backward).length + 1 }, (_, length) => length);
    // Asking the runtime about a member takes as long as many steps.
    this.steps += 16 * lengths.length;
    return lengths
      .filter((length) => members.test(this.#textAt(at, length, backward)))
      .map((length) => (backward ? at - length : at + length));
  }

  #textAt(at: number, length: number, backward: boolean): string {
    return this.text.substring(at, backward ? at - length : at + length);
  }

  /** The character after a place or before it, or -1. */
  #codeAt(at: number, backward: boolean): number {
    const { text } = this;
    if (at === (backward ? 0 : text.length)) return -1;
    if (!this.syntax.unicode) return text.charCodeAt(backward ? at - 1 : at);
    return backward ? codePointBefore(text, at) : text.codePointAt(at)!;
  }
}
