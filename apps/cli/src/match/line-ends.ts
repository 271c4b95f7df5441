// Under -U a pattern sees line ends. To JavaScript a CRLF is two of them, with an empty line in between.
import { LinearRegExp } from '@heddle/core';
import { withPlainEscapes } from './habits.js';
import { piecesOf } from './traits.js';

/** A pattern that holds anywhere but between the two halves of a CRLF. */
export const OUTSIDE_CRLF = '(?!(?<=\\r)\\n)';
const EITHER_LINE_END = '\\r?\\n';
const LINE_START = `(?<![^\\r\\n])${OUTSIDE_CRLF}`;
const BEFORE_CR_OR_LF = '(?![^\\r\\n])';
const LINE_END = BEFORE_CR_OR_LF + OUTSIDE_CRLF;

/** Patterns that hold only at the two ends of a line. */
export const LINE_BOUNDS = [LINE_START, LINE_END] as const;

/** What the groups around a piece have set. */
interface Scope {
  readonly isMultiline: boolean;
  readonly isDotAll: boolean;
  readonly isLookaround: boolean;
}

function scopeIn(outer: Scope, opening: string): Scope {
  const [on = '', off = ''] = /^\(\?([ims-]+):/.exec(opening)?.[1]!.split('-') ?? [];
  const isOn = (flag: string, before: boolean): boolean => on.includes(flag) || (before && !off.includes(flag));
  return {
    isMultiline: isOn('m', outer.isMultiline),
    isDotAll: isOn('s', outer.isDotAll),
    isLookaround: outer.isLookaround || /^\(\?<?[=!]/.test(opening),
  };
}

/** Whether a piece is one character, and may be this one. */
function takes(piece: string, char: '\r' | '\n'): boolean {
  if (!/^(?:[\n\r]|\[.|\\[^bBk1-9])/s.test(piece)) return false;
  for (const flags of ['u', '']) {
    try {
      return new LinearRegExp(withPlainEscapes(piece), flags).test(char);
    } catch {
      // A piece that neither mode can read is reported with the whole pattern.
    }
  }
  return false;
}

/** Whether a piece shows that its author has thought of CR, as `\r`, `[\r\n]` and `[ \t\r]` do, and `\s` does not. */
function spellsCr(piece: string): boolean {
  const [takesCr, takesLf] = [takes(piece, '\r'), takes(piece, '\n')];
  if (takesCr !== takesLf && takesCr !== piece.startsWith('[^')) return true;
  return takesCr && /\r|\\(?:r|x0d|u000d)/i.test(piece.replaceAll('\\\\', ''));
}

/** Whether a pattern works on the line ends themselves, so that none is to be mended for it. */
export const namesCr = (source: string): boolean => piecesOf(source).some(spellsCr);

/** Whether any part of a pattern can take a line end, or look at one. */
export function maySeeLineEnd(source: string): boolean {
  return piecesOf(source).some((piece) => /^\(\?[ims-]+:/.test(piece) || takes(piece, '\n') || takes(piece, '\r'));
}

/**
 * Respells a valid pattern so that LF, CRLF and CR are each one `\n`, with `^` and `$` on either side. If the pattern
 * names CR, then `\r`, `\n` and classes of them keep their own meaning, and `\r$` finds the CR of a CRLF.
 *
 * @param isRule - The lookarounds of a rule can read only one character.
 */
export function withWholeLineEnds(source: string, isRule: boolean): string {
  const pieces = piecesOf(source);
  const isExact = pieces.some(spellsCr);
  const scopes: Scope[] = [{ isMultiline: true, isDotAll: false, isLookaround: false }];
  let [spelt, followsCr, takesHalves] = ['', false, false];
  for (let i = 0; i < pieces.length; i++) {
    const [piece, scope] = [pieces[i]!, scopes.at(-1)!];
    const isAny = piece === '.' && scope.isDotAll;
    const [takesCr, takesLf] = [isAny || takes(piece, '\r'), isAny || takes(piece, '\n')];
    if (piece.startsWith('(')) scopes.push(scopeIn(scope, piece));
    else if (piece === ')') scopes.pop();

    if (piece === '^' && scope.isMultiline) spelt += LINE_START;
    else if (piece === '$' && scope.isMultiline) spelt += followsCr ? BEFORE_CR_OR_LF : LINE_END;
    else if (!(takesCr || takesLf)) spelt += piece;
    else if (isExact && (takesCr !== takesLf || spellsCr(piece))) {
      spelt += piece;
      takesHalves ||= ![i, i - 2].some((at) => pieces.slice(at, at + 3).join('') === EITHER_LINE_END);
    }
    // Only a negated class gets here. A range keeps a dash that follows from making one.
    else if (!takesLf) spelt += `[^\\r-\\r${piece.slice(2)}`;
    else if (isRule && scope.isLookaround) spelt += `(?:\\r|${piece})`;
    else if (takesCr && /^[*+]$/.test(pieces[i + 1] ?? '')) {
      // A run of one class is much faster than a loop of choices, and only its two ends can cut a CRLF.
      const quantifier = pieces[++i]! + (pieces[i + 1] === '?' ? pieces[++i]! : '');
      spelt += (isExact ? '' : OUTSIDE_CRLF) + piece + quantifier + OUTSIDE_CRLF;
    } else {
      const other = piece === '\\n' ? '' : `|(?![\\r\\n])${piece}`;
      spelt += `(?:\\r\\n|\\r(?!\\n)|${isExact ? '' : '(?<!\\r)'}\\n${other})`;
    }
    if (!/^(?:[)*+?]|\{\d|\(\?=)/.test(piece)) followsCr = isExact && takesCr && !takesLf && !piece.startsWith('[^');
  }
  // The search goes on one character after an empty match, where `\r?\n` would take the second half of a CRLF.
  return source.includes(EITHER_LINE_END) && !takesHalves ? `${OUTSIDE_CRLF}(?:${spelt})` : spelt;
}
