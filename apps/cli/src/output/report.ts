import { paint, printable } from '../terminal/style.js';

/** How many UTF-16 units of a line to show on each side of a place. */
const CONTEXT = 36;

/** A place in the input. Lines and columns count from 1, and columns count characters. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** `file:line:column:`, as editors read it. */
export function placeText({ file, line, column }: Place): string {
  return paint.place(`${printable(file)}:${line}:${column}:`);
}

/** The end of `text` up to `index`, ready to print. */
export function textBefore(text: string, index: number): string {
  if (index <= CONTEXT) return printable(text.slice(0, Math.max(index, 0)));
  return `…${printable(text.slice(index - CONTEXT, index).replace(/^\p{Cs}/u, ''))}`;
}

/** The start of `text` from `index`, ready to print. */
export function textAfter(text: string, index: number): string {
  if (text.length - index <= CONTEXT) return printable(text.slice(index));
  return `${printable(text.slice(index, index + CONTEXT).replace(/\p{Cs}$/u, ''))}…`;
}
