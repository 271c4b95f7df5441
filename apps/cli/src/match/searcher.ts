import type { Finder, Match, MatchStream } from '@heddle/core';

/** Searches lines. No match crosses one, and anchors and lookarounds see only their own. */
export class Searcher {
  /**
   * @param finder - One that keeps within lines.
   * @param emptyMatches - The empty matches in a line, which a finder leaves out, if there can be any.
   */
  constructor(
    private readonly finder: Finder,
    private readonly emptyMatches?: (line: string) => Match[],
  ) {}

  /** The matches in a block of whole lines. */
  matches(block: string): Iterable<Match> {
    return this.emptyMatches ? this.#byLine(block, this.emptyMatches) : this.finder.findAll(block);
  }

  count(block: string): number {
    if (!this.emptyMatches) return this.finder.count(block);
    let count = 0;
    for (const matches = this.#byLine(block, this.emptyMatches); !matches.next().done;) count++;
    return count;
  }

  /** For one line that is too long to hold. Unless `needsWholeLines`, it finds the same. */
  stream(): MatchStream {
    return this.finder.stream();
  }

  get needsWholeLines(): boolean {
    return this.emptyMatches !== undefined;
  }

  *#byLine(block: string, emptyMatches: (line: string) => Match[]): Generator<Match> {
    const lineEnd = /\r\n?|\n|$/g;
    for (let offset = 0; offset < block.length; offset = lineEnd.lastIndex) {
      const line = block.slice(offset, lineEnd.exec(block)!.index);
      for (const match of merged([...this.finder.findAll(line)], emptyMatches(line)))
        yield { ...match, start: offset + match.start, end: offset + match.end };
    }
  }
}

/** Both kinds of match in order. As in ripgrep, an empty one does not count where it touches another. */
function merged(full: readonly Match[], empty: readonly Match[]): Match[] {
  let reached = -1;
  return [...full, ...empty]
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => (end > start || start > reached) && (reached = end) >= 0);
}
