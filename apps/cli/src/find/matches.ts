// The ways to report on matches, as opposed to lines.
import type { Source } from '../input/source.js';
import type { Searcher } from '../match/searcher.js';
import { stretchesOf } from '../match/stretches.js';
import type { Template } from '../match/template.js';
import { Locator } from '../output/locator.js';
import { placeText, textAfter, textBefore } from '../output/report.js';
import { flush, print, printJson, type Copy } from '../output/stdout.js';
import { setVerdict } from '../terminal/failure.js';
import { onTerminal, paint, printable } from '../terminal/style.js';

/** How many matches a file has. */
export async function countMatches(source: Source, searcher: Searcher): Promise<number> {
  let total = 0;
  for await (const { count } of stretchesOf(source, searcher)) total += count();
  return total;
}

/** Whether it has any. The rest of it is not read. */
export async function hasMatch(source: Source, searcher: Searcher): Promise<boolean> {
  for await (const { matches } of stretchesOf(source, searcher))
    if (!matches()[Symbol.iterator]().next().done) return true;
  return false;
}

/** Copies a file with its matches replaced, and tells whether that changed it. */
export async function replaceMatches(
  source: Source,
  searcher: Searcher,
  template: Template,
  copy: Copy,
): Promise<boolean> {
  let hasChanged = false;
  for await (const { text, offset, matches } of stretchesOf(source, searcher)) {
    copy.begin(source.form);
    let copied = 0;
    for (const match of matches()) {
      if (copied === 0) setVerdict(true);
      const replacement = template(match);
      hasChanged ||= replacement !== match.text;
      if (!copy.write(text.slice(copied, match.start - offset) + replacement)) await copy.flush();
      copied = match.end - offset;
    }
    if (!copy.write(text.slice(copied))) await copy.flush();
  }
  return hasChanged;
}

/** Prints each match with its place. */
export async function listMatches(
  source: Source,
  searcher: Searcher,
  json: boolean,
  template?: Template,
): Promise<void> {
  const locator = new Locator();
  const file = source.name;
  let isFirst = true;
  for await (const { text, offset, matches } of stretchesOf(source, searcher)) {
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
