import type { Finder, Match, Rule } from '@heddle/core';
import { lineFilter, type LineFilter } from '@heddle/core/node';
import { merger, type Stream } from './empty-matches.js';

/** What a searcher does besides asking its finder. */
export interface Manner {
  /** The empty matches in a line, which a finder leaves out, if there can be any. */
  readonly emptyMatches?: ((line: string) => Match[]) | undefined;
  /** The same for a search that crosses lines: adds the empty matches to a stream. */
  readonly addEmptyMatches?: ((stream: Stream) => Stream) | undefined;
  /** Whether a pattern names CR, and so works on the line ends themselves. */
  readonly namesCr?: boolean;
  /** Whether only a match that fills its line counts. */
  readonly fillsLines?: boolean;
  /** Whether the finder crosses lines. Such a search is one stream over the file. */
  readonly crossesLines?: boolean;
  /** What the finder looks for, where a filter for bytes can be made of it. */
  readonly patterns?: readonly (string | Rule | RegExp)[] | undefined;
  /** Shown each match in a block, for a note on it. */
  readonly onMatch?: ((block: string, match: Match) => void) | undefined;
}

const isLineEnd = (char = '\n'): boolean => char === '\n' || char === '\r';

/** Searches lines. Unless it `crossesLines`, no match crosses one, and anchors and lookarounds see only their own. */
export class Searcher {
  readonly crossesLines: boolean;
  readonly needsWholeLines: boolean;
  readonly namesCr: boolean;

  constructor(
    private readonly finder: Finder,
    private readonly manner: Manner = {},
  ) {
    this.crossesLines = manner.crossesLines ?? false;
    this.namesCr = manner.namesCr ?? false;
    this.needsWholeLines = manner.emptyMatches !== undefined || manner.fillsLines === true;
  }

  /** The matches in a block of whole lines. */
  matches(block: string): Iterable<Match> {
    const { emptyMatches, fillsLines, onMatch } = this.manner;
    if (emptyMatches) return this.#byLine(block, emptyMatches);
    const matches = onMatch ? watched(block, this.finder.findAll(block), onMatch) : this.finder.findAll(block);
    return fillsLines
      ? [...matches].filter(({ start, end }) => isLineEnd(block[start - 1]) && isLineEnd(block[end]))
      : matches;
  }

  count(block: string): number {
    return this.needsWholeLines ? [...this.matches(block)].length : this.finder.count(block);
  }

  /** A filter for the lines that may match, if one can be had. */
  filter(keepNumbers: boolean): LineFilter | undefined {
    const { patterns } = this.manner;
    return patterns && !this.crossesLines ? lineFilter(patterns, { keepNumbers }) : undefined;
  }

  /** For text that is too long to hold. Unless `needsWholeLines`, it finds the same. */
  stream(): Stream {
    const stream = this.finder.stream();
    return this.manner.addEmptyMatches?.(stream) ?? stream;
  }

  *#byLine(block: string, emptyMatches: (line: string) => Match[]): Generator<Match> {
    const lineEnd = /\r\n?|\n|$/g;
    for (let offset = 0; offset < block.length; offset = lineEnd.lastIndex) {
      const line = block.slice(offset, lineEnd.exec(block)!.index);
      for (const match of merger()([...this.finder.findAll(line)], emptyMatches(line)))
        yield { ...match, start: offset + match.start, end: offset + match.end };
    }
  }
}

function* watched(
  block: string,
  matches: Iterable<Match>,
  onMatch: (block: string, match: Match) => void,
): Generator<Match> {
  for (const match of matches) {
    onMatch(block, match);
    yield match;
  }
}
