import { wrongType } from '@heddle/core';
import type { Decoder } from '@heddle/unicode';
import { invalidOption, note, type DialectOptions } from '../options.js';
import { MAX_ROW, rowTooLong, unreadable } from '../records.js';

/** How much of a file is read, from the header on, before its format and layout are decided. */
const HEAD = 1 << 16;

/** Chunks as text, without a byte-order mark. */
export async function* textOf(
  chunks: AsyncIterable<string | Uint8Array>,
  options: DialectOptions,
): AsyncGenerator<string> {
  const { encoding } = options;
  let decoder: Decoder | undefined;
  let [hasText, isGuess] = [false, false];
  const checked = (text: string): string => {
    if (encoding !== undefined) return text;
    if (text.includes('\0'))
      throw unreadable(
        'holds NUL bytes, so it looks binary. Unpack it or save it as CSV. If it is text, give its `encoding`.',
      );
    if (!isGuess && (isGuess = !decoder!.encoding.startsWith('utf-')))
      note(
        options,
        'encoding',
        'The table is not UTF-8, so it is read as Windows-1252. That is a guess. Use `encoding` for another.',
      );
    return text;
  };
  for await (const chunk of chunks) {
    if (typeof chunk === 'string' ? decoder : hasText)
      throw wrongType('each chunk', 'of one kind, text or bytes', chunk);
    if (typeof chunk === 'string') {
      if (encoding !== undefined) throw invalidOption('encoding is for bytes, but the source is text already.');
      yield hasText ? chunk : chunk.replace(/^\ufeff/, '');
      hasText = true;
    } else {
      decoder ??= (await import('./decoding.js')).createDecoder({ encoding, eager: true });
      yield checked(decoder.write(chunk));
    }
  }
  if (decoder) yield checked(decoder.end());
}

/** The offset at which a line starts, or -1 if the text has fewer. */
export function startOfLine(text: string, line: number): number {
  const lineEnd = /\r\n?|\n/g;
  while (--line > 0) if (!lineEnd.test(text)) return -1;
  return lineEnd.lastIndex;
}

/** The first whole lines of a text, which reach well past the header, and all that has been read with them. */
export async function headOf(
  chunks: AsyncIterator<string>,
  { header, delimiter }: DialectOptions,
): Promise<{ head: string; read: string }> {
  const line = typeof header === 'number' ? header : 1;
  let [read, cut, end, lines, skipped] = ['', 0, 0, 1, 0];
  while (cut - skipped < HEAD) {
    const step = await chunks.next();
    if (step.done) return { head: read, read };
    // A CR at the very end may be the first half of a CRLF.
    const after = Math.max(step.value.lastIndexOf('\n'), step.value.slice(0, -1).lastIndexOf('\r')) + 1;
    if (after > 0) cut = end + after;
    end += step.value.length;
    read += step.value;
    if (lines < line) skipped = cut;
    // This counts a CRLF that is cut in two twice, which the margin allows for.
    lines += step.value.match(/\r\n?|\n/g)?.length ?? 0;
    if (end - cut > MAX_ROW) throw rowTooLong(lines);
    // JSON Lines has no layout to find, so a stream of it need not wait.
    if (cut > 0 && delimiter === undefined && /^\{\s*"/.test(read)) break;
  }
  return { head: read.slice(0, cut), read };
}
