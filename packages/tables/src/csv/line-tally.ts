const MAX_LISTED = 10;

/** The lines of rows that share one note. */
export class LineTally {
  readonly #lines: number[] = [];
  #count = 0;

  /** The line that the note is about, if there is any. */
  get first(): number | undefined {
    return this.#lines[0];
  }

  /** A clause that names the other lines, if there are any. */
  get others(): string {
    const [count, lines] = [this.#count, this.#lines];
    const listed = count > 1 ? `, as do the rows on line${count > 2 ? 's' : ''} ${lines.slice(1).join(', ')}` : '';
    return count > lines.length ? `${listed} and ${count - lines.length} more` : listed;
  }

  add(line: number): void {
    if (this.#count++ < MAX_LISTED) this.#lines.push(line);
  }
}
