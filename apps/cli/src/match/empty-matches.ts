// A finder leaves out the matches that are empty. The command needs them, so that `^` can put a text before each line.
import { finder, LinearRegExp, type Match, type MatchStream } from '@heddle/core';
import { OUTSIDE_CRLF } from './line-ends.js';
import { piecesOf } from './traits.js';

/** What the command uses of a stream of matches. */
export type Stream = Pick<MatchStream, 'write' | 'end' | 'settled'>;

/** Pieces that take no character of their own: assertions, groups, counts and backreferences. */
const TAKES_NOTHING = /^(?:[$^|(*+?)]|\{\d|\\[bBk1-9])/;
const SURROGATE_PAIR = /^(?:[\ud800-\udbff][\udc00-\udfff]|\\ud[89ab]..\\ud[c-f]..)$/i;

/** The empty matches in one line. */
export function emptyMatchesIn(line: string, regexps: readonly RegExp[]): Match[] {
  return regexps.flatMap((regexp, pattern) =>
    [...line.matchAll(regexp)]
      .filter((match) => match[0] === '')
      .map((match) => ({
        start: match.index,
        end: match.index,
        text: '',
        pattern,
        captures: match.slice(1),
        groups: match.groups,
      })),
  );
}

/** Puts matches in order, from one call to the next. As in ripgrep, an empty one does not count where it touches another. */
export function merger(): (full: readonly Match[], empty: readonly Match[]) => Match[] {
  let reached = -1;
  return (full, empty) =>
    [...full, ...empty]
      .sort((a, b) => a.start - b.start)
      .filter(({ start, end }) => (end > start || start > reached) && (reached = end) >= 0);
}

/** The pattern with only its ways to match the empty text. Its groups keep their numbers. */
function emptyOnly({ source, unicode }: RegExp): string {
  const areLookarounds = [false];
  const spelt = piecesOf(source).map((piece, i, all) => {
    const isLooking = areLookarounds.at(-1)!;
    if (piece.startsWith('(')) areLookarounds.push(isLooking || /^\(\?<?[=!]/.test(piece));
    else if (piece === ')') areLookarounds.pop();
    if (isLooking || TAKES_NOTHING.test(piece)) return piece;
    return unicode && SURROGATE_PAIR.test(piece + (all[i + 1] ?? '')) ? '' : '[]';
  });
  return `(?:${spelt.join('')})`;
}

/**
 * Gives a way to add the empty matches of some regexps to a stream of their other matches. Each is found with the
 * character before it, which a finder does report, and one at the very start with the character after it. As in a search
 * by lines, there is none after the last line end.
 *
 * @param namesCr - Whether a match may stand inside a CRLF.
 */
export function emptyMatchAdder(regexps: readonly RegExp[], namesCr: boolean): (stream: Stream) => Stream {
  const finderOf = (before: string, after: string) =>
    finder(regexps.map((regexp) => new LinearRegExp(before + emptyOnly(regexp) + after, regexp.flags)));
  const atStart = finderOf('(?<![^])', '[^]');
  const elsewhere = finderOf('[^]', `(?!(?<=[\\r\\n])(?![^]))${namesCr ? '' : OUTSIDE_CRLF}`);
  // A backreference to a group in a lookaround can still take text.
  const emptyAt = (edge: 'start' | 'end', matches: Match[]): Match[] =>
    matches
      .filter(({ text }) => /^[^]$/u.test(text))
      .map((match) => ({ ...match, start: match[edge], end: match[edge], text: '' }));

  return (stream) => {
    const [first, others, merge] = [atStart.stream(), elsewhere.stream(), merger()];
    let full: Match[] = [];
    let empty: Match[] = [];
    let settled = 0;
    const step = (advance: (part: Stream) => Match[], isLast: boolean): Match[] => {
      full = full.concat(advance(stream));
      if (first.settled === 0) empty = empty.concat(emptyAt('start', advance(first)));
      empty = empty.concat(emptyAt('end', advance(others)));
      settled = first.settled === 0 ? 0 : Math.min(stream.settled, others.settled);
      const isDue = ({ start }: Match): boolean => isLast || start < settled;
      const due = merge(full.filter(isDue), empty.filter(isDue));
      [full, empty] = [full.filter((match) => !isDue(match)), empty.filter((match) => !isDue(match))];
      return due;
    };
    return {
      write: (text) => step((part) => part.write(text), false),
      end: () => step((part) => part.end(), true),
      get settled() {
        return settled;
      },
    };
  };
}
