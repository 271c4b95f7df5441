// The ways to report on matches, as opposed to lines.
import type { Stretch } from '../match/stretches.js';
import type { Template } from '../match/template.js';
import { Locator } from '../output/locator.js';
import { placeText, textAfter, textBefore } from '../output/report.js';
import { flush, print, printJson } from '../output/stdout.js';
import { setVerdict } from '../terminal/failure.js';
import { isShown, onTerminal, paint, printable, printableWithTabs } from '../terminal/style.js';

/** How matches are printed. */
export interface MatchStyle {
  readonly json: boolean;
  readonly template: Template | undefined;
  /** For matches as ripgrep's -o prints them, in place of a report with columns. */
  readonly bare?: { readonly hasNames: boolean; readonly hasNumbers: boolean };
}

/** How many matches a file has. */
export async function countMatches(stretches: AsyncIterable<Stretch>): Promise<number> {
  let total = 0;
  for await (const { count } of stretches) total += count();
  return total;
}

/** Whether it has any. The rest of it is not read. */
export async function hasMatch(stretches: AsyncIterable<Stretch>): Promise<boolean> {
  for await (const { matches } of stretches) if (!matches()[Symbol.iterator]().next().done) return true;
  return false;
}

/** A match on a line of its own, or on several if it has several. Into a pipe, its text goes as it is. */
function printBare(
  file: string,
  line: number,
  text: string,
  { hasNames, hasNumbers }: Required<MatchStyle>['bare'],
): boolean {
  const lines = /[\r\n]/.test(text) ? text.replace(/\r?\n$/, '').split(/\r\n?|\n/) : [text];
  const lineOf = (part: string, i: number): string => {
    const place = (hasNames ? `${printable(file)}:` : '') + (hasNumbers ? `${line + i}:` : '');
    return `${place && paint.place(place)}${isShown() ? paint.hit(printableWithTabs(part)) : part}\n`;
  };
  return print(lines.map(lineOf).join(''));
}

/** Prints each match with its place. */
export async function listMatches(
  file: string,
  stretches: AsyncIterable<Stretch>,
  { json, template, bare }: MatchStyle,
): Promise<void> {
  const locator = new Locator();
  let isFirst = true;
  for await (const { text, offset, matches } of stretches) {
    locator.load(text);
    for (const match of matches()) {
      if (isFirst) setVerdict(true);
      isFirst = false;
      const start = match.start - offset;
      const column = locator.columnAt(start);
      const { line, lineStart, lineEnd } = locator;
      let hasRoom: boolean;
      if (json) {
        const { captures } = match;
        // JSON has no `undefined`, and a group that took no part should still be seen.
        const groups =
          captures &&
          Object.fromEntries(Object.entries(match.groups ?? {}).map(([name, value]) => [name, value ?? null]));
        hasRoom = printJson({ file, line, column, text: match.text, captures, groups, replacement: template?.(match) });
      } else if (bare) {
        hasRoom = printBare(file, line, template?.(match) ?? match.text, bare);
      } else {
        let shown = paint.hit(printable(match.text));
        if (onTerminal) {
          const whole = text.slice(lineStart, lineEnd);
          shown = textBefore(whole, start - lineStart) + shown + textAfter(whole, match.end - offset - lineStart);
        }
        hasRoom = print(`${placeText({ file, line, column })} ${shown}\n`);
      }
      if (!hasRoom) await flush();
    }
  }
}
