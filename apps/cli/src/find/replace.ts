// Copies a file with its matches replaced, and looks after its line ends.
import type { Source } from '../input/source.js';
import type { Stretch } from '../match/stretches.js';
import type { Template } from '../match/template.js';
import { linesAdded, type Copy } from '../output/stdout.js';
import { setVerdict, warn } from '../terminal/failure.js';

/** What stands for each match in a copy. */
export interface Replacement {
  /** As it was typed. */
  readonly text: string;
  readonly templateOf: (text: string) => Template;
  /** Whether the pattern names CR. The user is then at work on the line ends, and gets no help with them. */
  readonly namesCr: boolean;
}

const HALF_A_PAIR = 'a match cuts a \\r\\n in two, and leaves half of it. To match a whole line end, write \\r?\\n';

const splitsPair = (text: string, at: number): boolean => at > 0 && text.startsWith('\r\n', at - 1);

/** Passes a text on, and shows its first line end as soon as that is certain, which is before any match beside it is. */
async function* watched(chunks: AsyncIterable<string>, onLineEnd: (lineEnd: string) => void): AsyncGenerator<string> {
  let [isKnown, heldCr] = [false, ''];
  for await (const chunk of chunks) {
    if (!isKnown) {
      const text = heldCr + chunk;
      const [lineEnd] = /\r\n|\r(?=[^])|\n/.exec(text) ?? [];
      if (lineEnd) onLineEnd(lineEnd);
      [isKnown, heldCr] = [lineEnd !== undefined, text.endsWith('\r') ? '\r' : ''];
    }
    yield chunk;
  }
  if (!isKnown && heldCr) onLineEnd(heldCr);
}

/** Copies a file with its matches replaced, and tells whether that changed it. A typed LF becomes the file's first line end. */
export async function replaceMatches(
  source: Source,
  search: (source: Source) => AsyncIterable<Stretch>,
  { text: typed, templateOf, namesCr }: Replacement,
  copy: Copy,
): Promise<boolean> {
  const followsFile = !namesCr && typed.includes('\n') && !typed.includes('\r');
  let template = templateOf(typed);
  let [hasChanged, hasReplaced, hasNoted] = [false, false, false];
  const note = (message: string): void => {
    if (!hasNoted && !namesCr) warn(`${source.name}: ${message}.`);
    hasNoted = true;
  };
  const follow = (lineEnd: string): void => {
    template = templateOf(typed.replaceAll('\n', lineEnd));
    if (hasReplaced && lineEnd !== '\n')
      note(
        'its first line is too long to wait for its end, so a line end that is put into it is \\n, unlike the others',
      );
  };
  const chunks = followsFile ? watched(source.chunks, follow) : source.chunks;
  for await (const { text, offset, matches } of search({ ...source, chunks })) {
    copy.begin(source.form);
    let copied = 0;
    /** Whether the last match took the CR of a CRLF and put none back. */
    let hasTakenCr = false;
    for (const match of matches()) {
      if (copied === 0) setVerdict(true);
      const [start, end] = [match.start - offset, match.end - offset];
      let replacement = template(match);
      if (start > copied && hasTakenCr) note(HALF_A_PAIR);
      if (start > copied && splitsPair(text, start)) {
        // The CR that is left before the match serves for the first line end of the replacement.
        if (followsFile && replacement.startsWith('\r\n')) replacement = replacement.slice(1);
        if (!replacement.startsWith('\n')) note(HALF_A_PAIR);
      }
      hasTakenCr = splitsPair(text, end) && !replacement.endsWith('\r');
      hasChanged ||= replacement !== match.text;
      hasReplaced = true;
      copy.write(text.slice(copied, start));
      if (!copy.write(replacement, linesAdded(copy, match.text, replacement))) await copy.flush();
      copied = end;
    }
    if (hasTakenCr) note(HALF_A_PAIR);
    if (!copy.write(text.slice(copied))) await copy.flush();
  }
  return hasChanged;
}
