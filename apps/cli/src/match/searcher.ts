import type { Finder, Match, MatchStream } from '@heddle/core';

/** Searches lines. No match crosses one, and anchors and lookarounds see only their own. */
export class Searcher {
  /**
   * @param inLine - For one line.
   * @param inBlock - The same for many lines at once, which is much faster, if there is such a finder.
   * @param emptyMatches - The empty matches in a line, which a finder leaves out, if there can be any.
   */
  constructor(
    private readonly inLine: Finder,
    private readonly inBlock?: Finder,
    private readonly emptyMatches?: (line: string) => Match[],
  ) {}

  /** The matches in a block of whole lines. */
  matches(block: string): Iterable<Match> {
    return this.#takesWhole(block) ? this.inBlock!.findAll(block) : this.#byLine(block);
  }

  count(block: string): number {
    if (this.#takesWhole(block)) return this.inBlock!.count(block);
    let count = 0;
    for (const matches = this.#byLine(block); !matches.next().done;) count++;
    return count;
  }

  /** For one line that is too long to hold. Unless `needsWholeLines`, it finds the same. */
  stream(): MatchStream {
    return this.inLine.stream();
  }

  get needsWholeLines(): boolean {
    return this.emptyMatches !== undefined;
  }

  /** To a pattern these two end a line too, but not to us. */
  #takesWhole(block: string): boolean {
    if (!this.inBlock || this.emptyMatches) return false;
    return this.inBlock === this.inLine || !(block.includes('\u2028') || block.includes('\u2029'));
  }

  *#byLine(block: string): Generator<Match> {
    const lineEnd = /\r\n?|\n|$/g;
    for (let offset = 0; offset < block.length; offset = lineEnd.lastIndex) {
      const line = block.slice(offset, lineEnd.exec(block)!.index);
      const found = this.inLine.findAll(line);
      for (const match of this.emptyMatches ? merged([...found], this.emptyMatches(line)) : found)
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
