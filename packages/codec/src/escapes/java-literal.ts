import type { HeddleError } from '@heddle/core';
import { movedTo } from '../faults.js';
import { unquote } from './backslashes.js';

const SPECIAL = /\\(["'\\bfnrst]|[0-3][0-7]{2}|[0-7]{1,2})|[\\\n\r]/g;
/** Java refuses a literal in which a Unicode escape spells one of these, but other programs write them. */
const FORGIVEN: Partial<Record<string, string>> = { '"': '\\"', '\n': '\\n', '\r': '\\r' };

/**
 * Reads a Java string literal. As in the compiler (JLS 3.3), Unicode escapes are resolved first, so one that spells a
 * backslash begins another escape.
 */
export function readJavaLiteral(text: string): string {
  /** For each Unicode escape: where it ends in the result, and how far the text is ahead from there on. */
  const shifts: [end: number, ahead: number][] = [];
  let [backslashes, lastEnd, escapeEnd, ahead] = [0, 0, -1, 0];
  const resolved = text.replace(/\\(?:u+([\da-fA-F]{4}))?/g, (found, code: string | undefined, index: number) => {
    if (index > lastEnd) backslashes = 0;
    lastEnd = index + found.length;
    const isEscaped = backslashes % 2 === 1;
    if (code === undefined || (isEscaped && index !== escapeEnd)) {
      backslashes = code === undefined ? backslashes + 1 : 0;
      return found;
    }
    const char = String.fromCharCode(parseInt(code, 16));
    const spelt = isEscaped ? char : (FORGIVEN[char] ?? char);
    [backslashes, escapeEnd] = [char === '\\' ? backslashes + 1 : 0, lastEnd];
    ahead += found.length - spelt.length;
    shifts.push([lastEnd - ahead, ahead]);
    return spelt;
  });
  try {
    return unquote(resolved, SPECIAL);
  } catch (error) {
    const { index = 0 } = error as HeddleError;
    throw movedTo(error as HeddleError, index + (shifts.findLast(([end]) => end <= index)?.[1] ?? 0));
  }
}
