import { failureAt } from '../terminal/failure.js';
import type { Source } from './source.js';

/** An unfinished line longer than this is passed on in pieces. */
const LONG_LINE = 1 << 16;
/** The longest line for commands that need each line whole. */
export const MAX_LINE = 1 << 27;

/** A line, or a part of a very long one. */
export interface Piece {
  readonly text: string;
  /** The line's number, from 1. */
  readonly line: number;
  /** LF, CRLF or CR as it stood; empty at the end of the input; `undefined` if the line goes on. */
  readonly end: string | undefined;
}

/** The text in blocks that end where a line does, unless that line is very long. `ends` is then false. */
export async function* blocksOf({ chunks }: Pick<Source, 'chunks'>): AsyncGenerator<{ text: string; ends: boolean }> {
  let held = '';
  let ended = true;
  for await (const chunk of chunks) {
    // A CR at the very end may be the first half of a CRLF.
    const [searched, waited] = [chunk.endsWith('\r') ? chunk.slice(0, -1) : chunk, held.endsWith('\r')];
    const afterLf = searched.lastIndexOf('\n') + 1;
    const cut = afterLf + searched.slice(afterLf).lastIndexOf('\r') + 1;
    if (cut > 0 || (waited && chunk !== '')) {
      yield { text: held + chunk.slice(0, cut), ends: (ended = true) };
      held = chunk.slice(cut);
    } else if (held.length > LONG_LINE && !waited) {
      yield { text: held, ends: (ended = false) };
      held = chunk;
    } else {
      held += chunk;
    }
  }
  if (held !== '' || !ended) yield { text: held, ends: true };
}

/** The same, with every line whole. */
export async function* wholeBlocksOf(source: Source): AsyncGenerator<{ text: string; ends: true }> {
  let begun = '';
  for await (const { text, ends } of blocksOf(source)) {
    if (begun !== '' && begun.length + text.search(/[\r\n]|$/) > MAX_LINE)
      throw failureAt(source.name, `a line is over ${MAX_LINE} characters long`);
    begun += text;
    if (!ends) continue;
    yield { text: begun, ends };
    begun = '';
  }
}

/** The lines of a source in batches, in bounded memory however long a line is. */
async function* piecesOf(source: Pick<Source, 'chunks'>): AsyncGenerator<Piece[]> {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  for await (const { text, ends } of blocksOf(source)) {
    const pieces: Piece[] = [];
    let start = 0;
    for (let match = lineEnd.exec(text); match; match = lineEnd.exec(text)) {
      pieces.push({ text: text.slice(start, match.index), line: line++, end: match[0] });
      start = lineEnd.lastIndex;
    }
    if (start < text.length || start === 0) pieces.push({ text: text.slice(start), line, end: ends ? '' : undefined });
    yield pieces;
  }
}

/** The lines of a source in batches, each line whole. */
export async function* linesOf(source: Omit<Source, 'form'>): AsyncGenerator<(Piece & { readonly end: string })[]> {
  let begun = '';
  for await (const pieces of piecesOf(source)) {
    const lines = [];
    for (const { text, line, end } of pieces) {
      begun += text;
      if (begun.length > MAX_LINE)
        throw failureAt(`${source.name}:${line}`, `a line is over ${MAX_LINE} characters long`);
      if (end === undefined) continue;
      lines.push({ text: begun, line, end });
      begun = '';
    }
    yield lines;
  }
}
