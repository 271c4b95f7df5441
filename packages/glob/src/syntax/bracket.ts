import {
  anyCase,
  ASCII,
  charRange,
  chars,
  DIGIT,
  HEX_DIGIT,
  LETTER,
  LOWER,
  unicodeProperty,
  unionOf,
  UPPER,
  WHITESPACE,
  type CharSet,
} from '@heddle/core';
import { charOf, type Symbols } from './symbols.js';

/** The longest name that may stand in `[:name:]`, `[=name=]` or `[.name.]`. */
const MAX_NAME = 12;

/** The POSIX classes, as a UTF-8 locale has them. */
function namedClass(name: string): CharSet | undefined {
  const control = unicodeProperty('Cc');
  const graph = control.union(WHITESPACE).negate();
  const classes: [string, CharSet][] = [
    ['alpha', LETTER],
    ['upper', UPPER],
    ['lower', LOWER],
    ['digit', DIGIT],
    ['xdigit', HEX_DIGIT],
    ['alnum', LETTER.union(DIGIT)],
    ['word', unionOf([LETTER, DIGIT, chars('_')])],
    ['space', WHITESPACE],
    ['blank', unicodeProperty('Zs').union(chars('\t'))],
    ['punct', unicodeProperty('P').union(unicodeProperty('S'))],
    ['cntrl', control],
    ['graph', graph],
    ['print', graph.union(unicodeProperty('Zs'))],
    ['ascii', ASCII],
  ];
  return new Map(classes).get(name);
}

/** Where bash and git read a bracket differently. */
export interface Dialect {
  readonly ignoreCase?: boolean;
  /** Git has ASCII classes only, gives up on an unknown one, and keeps the start of a backward range. */
  readonly git?: boolean;
}

/** A bracket expression. */
export interface Bracket {
  readonly set: CharSet;
  /** The index after its `]`. */
  readonly end: number;
}

/** Reads the bracket expression whose `[` is at `start`, or gives `undefined` if it is not closed. */
export function readBracket(symbols: Symbols, start: number, { ignoreCase, git }: Dialect): Bracket | undefined {
  const negated = symbols[start + 1] === '!' || symbols[start + 1] === '^';
  const first = start + (negated ? 2 : 1);
  const listed: CharSet[] = [];
  const classes: CharSet[] = [];
  let i = first;

  /** Reads `[:name:]` and the like, if it stands at `i`. */
  const readNamed = (mark: string): string | undefined => {
    if (symbols[i] !== '[' || symbols[i + 1] !== mark) return undefined;
    const ahead = symbols.slice(i + 2, i + MAX_NAME + 4);
    const length = ahead.findIndex((symbol, k) => symbol === mark && ahead[k + 1] === ']');
    if (length < 0) return undefined;
    i += length + 4;
    return ahead.slice(0, length).join('');
  };
  const readChar = (): string => (git ? undefined : (readNamed('.') ?? readNamed('='))) ?? charOf(symbols[i++]!);

  while (symbols[i] !== ']' || i === first) {
    if (i >= symbols.length) return undefined;
    const name = readNamed(':');
    if (name !== undefined) {
      const set = git && (name === 'word' || name === 'ascii') ? undefined : namedClass(name);
      if (set) classes.push(git ? set.intersect(ASCII) : set);
      else if (git) return undefined;
      continue;
    }
    const low = readChar();
    const isRange = symbols[i] === '-' && i + 1 < symbols.length && symbols[i + 1] !== ']';
    if (isRange) i++;
    const high = isRange ? readChar() : low;
    if ([...low].length !== 1 || [...high].length !== 1) continue;
    if (low.codePointAt(0)! <= high.codePointAt(0)!) listed.push(charRange(low, high));
    else if (git) listed.push(chars(low));
  }
  const set = unionOf([ignoreCase ? anyCase(unionOf(listed)) : unionOf(listed), ...classes]);
  return { set: negated ? set.negate() : set, end: i + 1 };
}
