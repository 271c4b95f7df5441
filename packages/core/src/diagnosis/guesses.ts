// Guesses at texts that make a pattern slow. A backtracker is slow where it can read one stretch of text in many ways
// and then fail: within one loop, between two loops, or between a loop and the restarts of the search. So each guess
// spells a way through the pattern up to a loop, repeats the end of that, and adds something that may spoil the match.
import { isQuickToList, type CharSet } from '../chars/char-set.js';
import { nodesIn, type Loop, type Node } from '../syntax/tree.js';
import type { SlowExample } from './slow-text.js';

/** The characters that are tried first, so that an example is easy to read. */
const FAMILIAR = Array.from('a0 !\nA_-.,;:/=#@"\'<>()[]{}*+?|&%$^~`\\bcdefxyz1Z9\t\réжЖ東😀', (char) =>
  char.codePointAt(0)!,
);
const MAX_SPELT = 2000;

/** A text that leads through the pattern to the end of a round of some loop. */
interface Walk {
  text: string;
  /** Where the last round of each long loop on the way begins and ends. The last is that of the goal. */
  readonly rounds: [start: number, end: number][];
}

/** Endless guesses for each long loop in turn. The first are the plainest, and later ones vary by a fixed seed. */
export function* guessesFor(root: Node): Generator<SlowExample> {
  const nodes = nodesIn(root);
  const loops = nodes.filter(isLong);
  const speller = new Speller(nodes);
  for (let pass = 0; loops.length > 0; pass++) {
    for (const loop of loops) {
      speller.varies = pass > 0;
      const { text, rounds } = speller.walkTo(loop);
      const [start, end] = rounds.at(-1) ?? [0, 0];
      const suffixes = [speller.outside(loop), pass === 0 ? '' : speller.anyText()];
      const stretches = [
        [start, end],
        [0, end],
        [0, start],
        ...rounds.slice(-4, -1).flatMap(([from, to]) => [
          [from, end],
          [to, end],
        ]),
      ];
      const lead = pass === 0 ? '' : speller.sometimes();
      for (const suffix of suffixes) {
        for (const [from, to] of stretches)
          if (from! < to!)
            yield { parts: [{ prefix: lead + text.slice(0, from), repeat: text.slice(from, to) }], suffix };
        const parts = rounds.filter(([from, to], i) => from < to && from >= (rounds[i - 1]?.[1] ?? 0));
        if (parts.length > 1 && parts.length < 6 && pass > 0)
          yield {
            parts: parts.map(([from, to], i) => ({
              prefix: text.slice(parts[i - 1]?.[1] ?? 0, from),
              repeat: text.slice(from, to),
            })),
            suffix,
          };
      }
      // Every turn gives something, so that the caller can stop.
      if (end === 0) yield { parts: [], suffix: '' };
    }
  }
}

/** Whether a node is a loop that is worth repeating. A fixed count of one character reads a text in only one way. */
export const isLong = (node: Node): node is Loop =>
  node.kind === 'loop' && node.max >= 8 && (node.max - node.min >= 4 || node.body.kind !== 'set');

/** Spells texts that parts of a pattern are likely to match. It does not look at what lookarounds forbid. */
class Speller {
  /** Whether to choose by chance, and not the first of everything. */
  varies = false;
  /** One character of each kind that the pattern tells apart. */
  readonly #letters: number[];
  readonly #parents = new Map<Node, Node>();
  readonly #captures = new Map<number, string>();
  #seed = 1;
  /** It is taken wherever it fits, since slow texts are those that several loops can read. */
  #favourite = -1;
  #walk: Walk = { text: '', rounds: [] };
  #way = new Set<Node>();
  #goal: Loop | undefined;
  #hasArrived = false;

  constructor(private readonly nodes: readonly Node[]) {
    const sets = [...new Set(nodes.flatMap((node) => ('set' in node ? node.set : [])))];
    const lists = nodes.filter(({ kind }) => kind === 'strings');
    const kinds = new Map<string, number>();
    for (const code of new Set([...FAMILIAR, ...sets.flatMap(rareMembersOf)])) {
      const kind = [...sets.map((set) => set.hasCode(code)), ...lists.map((node) => isMember(node, code))].join();
      if (!kinds.has(kind)) kinds.set(kind, code);
    }
    this.#letters = [...kinds.values()];
    for (const node of nodes)
      for (const part of 'parts' in node ? node.parts : 'body' in node ? [node.body] : [])
        this.#parents.set(part, node);
  }

  walkTo(goal: Loop): Walk {
    [this.#walk, this.#way, this.#goal, this.#hasArrived] = [{ text: '', rounds: [] }, new Set(), goal, false];
    for (let node: Node | undefined = goal; node; node = this.#parents.get(node)) this.#way.add(node);
    const own = this.#letters.filter((code) => takes(goal, code));
    this.#favourite = this.#pick(own) ?? -1;
    this.#spell(this.nodes[0]!);
    return this.#walk;
  }

  /** A character that a loop cannot take, if there is one. */
  outside(loop: Loop): string {
    const code = this.#pick(this.#letters.filter((letter) => !takes(loop, letter)));
    return code === undefined ? '' : String.fromCodePoint(code) + this.sometimes();
  }

  anyText(): string {
    return this.sometimes() + this.sometimes();
  }

  /** Now and then some character. */
  sometimes(): string {
    return this.#below(3) === 1 ? String.fromCodePoint(this.#pick(this.#letters)!) : '';
  }

  #spell(node: Node): void {
    const walk = this.#walk;
    if (this.#hasArrived || (walk.text.length > MAX_SPELT && !this.#way.has(node))) return;
    const start = walk.text.length;
    switch (node.kind) {
      case 'set':
      case 'strings': {
        const isFavourite = this.#favourite >= 0 && isMember(node, this.#favourite) && this.#below(4) < 3;
        const code = isFavourite
          ? this.#favourite
          : this.#pick(this.#letters.filter((letter) => isMember(node, letter)));
        if (code !== undefined) walk.text += String.fromCodePoint(code);
        break;
      }
      case 'seq':
        for (const part of node.parts) this.#spell(part);
        break;
      case 'or': {
        const part = node.parts.find((one) => this.#way.has(one)) ?? this.#pick(node.parts);
        if (part) this.#spell(part);
        break;
      }
      case 'loop':
        this.#spellLoop(node);
        break;
      case 'capture':
        this.#spell(node.body);
        this.#captures.set(node.group, walk.text.slice(start));
        break;
      case 'look':
        if (this.#way.has(node) || (node.behind && !node.negated)) this.#spell(node.body);
        break;
      case 'backreference':
        walk.text += this.#captures.get(node.groups[0]!) ?? '';
        break;
      default:
        // An edge at the start may need something before it.
        if (start === 0) walk.text += this.sometimes();
    }
  }

  #spellLoop(loop: Loop): void {
    const walk = this.#walk;
    const isNeeded = this.#way.has(loop) || (this.varies && this.#below(2) === 0);
    // The rounds that the goal is owed may be left to the repeats.
    const least = loop === this.#goal && loop.min > 4 && this.#below(2) === 0 ? 1 : loop.min;
    const count = Math.min(Math.max(least, Number(isNeeded)), loop.max, MAX_SPELT);
    const inner = walk.rounds.length;
    let start = walk.text.length;
    for (let round = 0; round < count && walk.text.length <= MAX_SPELT; round++) {
      start = walk.text.length;
      this.#spell(loop.body);
      // A body that may be empty gets a few more chances.
      for (let tries = 0; loop === this.#goal && walk.text.length === start && tries < 4; tries++)
        this.#spell(loop.body);
    }
    if (this.#hasArrived || !isLong(loop)) return;
    walk.rounds.splice(inner, Infinity, [start, walk.text.length]);
    this.#hasArrived = loop === this.#goal;
  }

  #pick<T>(choices: readonly T[]): T | undefined {
    return choices[this.#below(choices.length)];
  }

  /** By the Lehmer generator. */
  #below(count: number): number {
    return this.varies ? (this.#seed = (this.#seed * 48_271) % 2_147_483_647) % count : 0;
  }
}

const isMember = (node: Node, code: number): boolean =>
  node.kind === 'strings'
    ? node.members.test(String.fromCodePoint(code))
    : node.kind === 'set' && node.set.hasCode(code);

const takes = (loop: Loop, code: number): boolean => nodesIn(loop).some((node) => isMember(node, code));

/** The first members of the first ranges. A Unicode property is listed only if it has no familiar character. */
function rareMembersOf(set: CharSet): number[] {
  if (!isQuickToList(set) && FAMILIAR.some((code) => set.hasCode(code))) return [];
  return set.bounds.slice(0, 8).filter((_, i) => i % 2 === 0);
}
