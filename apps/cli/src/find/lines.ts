// The ways to report on whole lines.
import type { Match } from '@heddle/core';
import { wholeBlocksOf } from '../input/lines.js';
import type { Source } from '../input/source.js';
import type { Searcher } from '../match/searcher.js';
import { Locator } from '../output/locator.js';
import type { Line, LinePrinter } from '../output/line-printer.js';
import { flush } from '../output/stdout.js';

/** Which lines are wanted. */
export interface Selection {
  /** Whether those without a match are chosen, instead of those with one. */
  readonly invert: boolean;
  /** How many lines of context go before and after each. */
  readonly before: number;
  readonly after: number;
}

/** The lines of a block: `all` of them, or only those with a match. */
function* linesOf(block: string, found: Iterable<Match>, locator: Locator, all: boolean): Generator<Line> {
  locator.load(block);
  const matches = found[Symbol.iterator]();
  let next = matches.next();
  for (let start = 0; start < block.length; start = locator.nextStart) {
    if (!all && next.done) return;
    locator.moveTo(all || next.done ? start : next.value.start);
    const { line: number, lineStart: offset, lineEnd } = locator;
    const own: Match[] = [];
    for (; !next.done && next.value.start <= lineEnd; next = matches.next()) own.push(next.value);
    yield { number, text: block.slice(offset, lineEnd), offset, matches: own };
  }
}

/** How many lines of a file are chosen. With `anyWillDo`, it stops at the first. */
export async function countLines(
  source: Source,
  searcher: Searcher,
  invert: boolean,
  anyWillDo: boolean,
): Promise<number> {
  const locator = new Locator();
  let count = 0;
  for await (const { text } of wholeBlocksOf(source)) {
    for (const { matches } of linesOf(text, searcher.matches(text), locator, invert))
      if (matches.length > 0 !== invert) count++;
    if (anyWillDo && count > 0) break;
  }
  return count;
}

/** Prints the chosen lines of a file, with their context. */
export async function listLines(
  source: Source,
  searcher: Searcher,
  { invert, before, after }: Selection,
  printer: LinePrinter,
): Promise<void> {
  const locator = new Locator();
  /** The lines since the last that was printed; only the last `before` of them count. */
  let waiting: Line[] = [];
  let owed = 0;
  printer.begin(source.name);
  for await (const { text } of wholeBlocksOf(source)) {
    for (const line of linesOf(text, searcher.matches(text), locator, invert || before + after > 0)) {
      const isChosen = line.matches.length > 0 !== invert;
      if (isChosen && waiting.length > 0) {
        for (const context of waiting.slice(-before)) printer.print(context, false);
        waiting = [];
      }
      if (isChosen || owed > 0) {
        owed = isChosen ? after : owed - 1;
        if (!printer.print(line, isChosen)) await flush();
      } else if (before > 0 && waiting.push(line) > 2 * before + 64) {
        waiting = waiting.slice(-before);
      }
    }
  }
}
