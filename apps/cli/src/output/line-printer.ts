import type { Match } from '@heddle/core';
import { setVerdict } from '../terminal/failure.js';
import { isShown, paint, printable, printableWithTabs } from '../terminal/style.js';
import { print, printJson } from './stdout.js';

/** A line without its end. The offsets of its matches count from `offset` before its start, and may lie outside it. */
export interface Line {
  readonly number: number;
  readonly text: string;
  readonly offset: number;
  readonly matches: readonly Match[];
}

/** How lines are printed. */
export interface LineStyle {
  readonly json: boolean;
  readonly hasNames: boolean;
  /** Whether `--` stands between lines that are not neighbours. */
  readonly marksGaps: boolean;
  readonly template: ((match: Match) => string) | undefined;
}

/** Prints lines as grep does: `file:line:text`, and with dashes for context. Into a pipe, their text goes as it is. */
export class LinePrinter {
  #file = '';
  #shownFile = '';
  /** The number of the last line printed: 0 before any, and -1 if that was in another file. */
  #last = 0;
  readonly #safe = isShown() ? printableWithTabs : (text: string) => text;

  constructor(private readonly style: LineStyle) {}

  begin(file: string): void {
    [this.#file, this.#shownFile] = [file, printable(file)];
    if (this.#last > 0) this.#last = -1;
  }

  /** Gives false when it is time to wait for `flush`. */
  print(line: Line, isChosen: boolean): boolean {
    const { json, hasNames, marksGaps, template } = this.style;
    const { number, text } = line;
    const isAfterGap = this.#last !== 0 && number !== this.#last + 1;
    if (this.#last === 0) setVerdict(true);
    this.#last = number;
    if (json) {
      const replacement = template && this.#spliced(line, String, template);
      return printJson({ file: this.#file, line: number, text, context: isChosen ? undefined : true, replacement });
    }
    const safe = this.#safe;
    const mark = isChosen ? ':' : '-';
    const shown =
      (template ?? isShown())
        ? this.#spliced(line, safe, (match, own) => paint.hit(safe(template?.(match) ?? own)))
        : text;
    return print(
      `${marksGaps && isAfterGap ? '--\n' : ''}${paint.place(`${hasNames ? this.#shownFile + mark : ''}${number}${mark}`)}${shown}\n`,
    );
  }

  #spliced(
    { text, offset, matches }: Line,
    between: (text: string) => string,
    within: (match: Match, own: string) => string,
  ): string {
    let [result, copied] = ['', 0];
    for (const match of matches) {
      const start = Math.max(match.start - offset, 0);
      result += between(text.slice(copied, start)) + within(match, text.slice(start, match.end - offset));
      copied = match.end - offset;
    }
    return result + between(text.slice(copied));
  }
}
