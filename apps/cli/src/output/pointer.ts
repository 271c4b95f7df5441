import stringWidth from 'string-width';
import { textAfter, textBefore } from './report.js';
import { paint } from '../terminal/style.js';

/** Two lines for a terminal: the text, and a mark under the character at `index`. */
export function pointAt(text: string, index: number): string {
  const before = textBefore(text, index);
  return `  ${before}${textAfter(text, index)}\n  ${' '.repeat(stringWidth(before))}${paint.hit('^')}\n`;
}
