// The ways to report on whole lines.
import type { Match } from '@heddle/core';
import type { Stretch } from '../match/stretches.js';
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

/** The lines of a stretch: `all` of them, or only those with a match. A match that crosses lines belongs to each. */
function* linesOf({ text, offset, matches: found }: Stretch, locator: Locator, all: boolean): Generator<Line> {
  locator.load(text);
  const matches = found()[Symbol.iterator]();
  let next = matches.next();
  for (let start = 0; start < text.length; start = locator.nextStart) {
    if (!all && next.done) return;
    locator.moveTo(all || next.done ? start : Math.max(next.value.start - offset, start));
    const { line: number, lineStart, lineEnd, nextStart } = locator;
    const own: Match[] = [];
    for (; !next.done && next.value.start - offset < Math.max(nextStart, lineEnd + 1); next = matches.next()) {
      own.push(next.value);
      if (next.value.end - offset > nextStart) break;
    }
    yield { number, text: text.slice(lineStart, lineEnd), offset: offset + lineStart, matches: own };
  }
}

/** How many lines are chosen, up to a limit. */
export async function countLines(stretches: AsyncIterable<Stretch>, invert: boolean, limit: number): Promise<number> {
  const locator = new Locator();
  let count = 0;
  for await (const stretch of stretches) {
    for (const { matches } of linesOf(stretch, locator, invert)) if (matches.length > 0 !== invert) count++;
    if (count >= limit) break;
  }
  return Math.min(count, limit);
}

/** Prints the chosen lines, up to a limit, with their context. */
export async function listLines(
  stretches: AsyncIterable<Stretch>,
  { invert, before, after }: Selection,
  limit: number,
  printer: LinePrinter,
): Promise<void> {
  const locator = new Locator();
  /** The lines since the last that was printed; only the last `before` of them count. */
  let waiting: Line[] = [];
  let [owed, left] = [0, limit];
  /** Where the last match that is within the limit ends. */
  let reach = 0;
  for await (const stretch of stretches) {
    for (const line of linesOf(stretch, locator, invert || before + after > 0)) {
      const isChosen = line.matches.length > 0 !== invert;
      const goesOn = isChosen && !invert && line.matches[0]!.start < line.offset && line.offset < reach;
      const counts = goesOn || (isChosen && left > 0);
      if (!counts && left === 0 && owed === 0) return;
      if (counts) {
        for (const context of before > 0 ? waiting.slice(-before) : []) printer.print(context, false);
        waiting = [];
        if (!goesOn) left--;
        if (!goesOn || left > 0) reach = line.matches.at(-1)?.end ?? 0;
      }
      if (counts || owed > 0) {
        owed = counts ? after : owed - 1;
        if (!printer.print(line, isChosen)) await flush();
      } else if (before > 0 && waiting.push(line) > 2 * before + 64) {
        waiting = waiting.slice(-before);
      }
    }
    if (left === 0 && owed === 0 && reach <= stretch.offset + stretch.text.length) return;
  }
}
