import { defineCodec, expectString, HeddleError, type Codec } from '@heddle/core';
import { DEFAULT_MAX_LENGTH } from './text/compress-text.js';

function expectWithinLimit(length: number): void {
  if (length > DEFAULT_MAX_LENGTH)
    throw new HeddleError('LIMIT', `runLength takes texts of up to ${DEFAULT_MAX_LENGTH} units. Split it.`);
}

function encode(text: string): string {
  expectString(text);
  expectWithinLimit(text.length);
  const parts: string[] = [];
  let copied = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const code = text.codePointAt(start)!;
    const width = code > 0xffff ? 2 : 1;
    while (text.codePointAt(end) === code) end += width;
    const escape = code === 92 || (code >= 48 && code <= 57) ? '\\' : '';
    if (end - start === width && !escape) continue;
    parts.push(text.slice(copied, start) + (end - start > width ? String((end - start) / width) : '') + escape);
    copied = end - width;
  }
  return parts.join('') + text.slice(copied);
}

function decode(encoded: string): string {
  expectString(encoded);
  let length = 0;
  const text = encoded.replace(/(?=[\d\\])(\d{0,20})\\?([^]?)/gu, (_, digits: string, char: string) => {
    const count = digits === '' ? 1 : Number(digits);
    expectWithinLimit((length += count * char.length));
    return char.repeat(count);
  });
  const proper = encode(text);
  if (proper === encoded) return text;
  let index = 0;
  while (proper[index] === encoded[index]) index++;
  throw new HeddleError('INVALID_INPUT', `At index ${index}: this is not how runLength spells any text.`, index);
}

/**
 * Text with each run written as its length and its character. Digits and backslashes in the text get a backslash.
 * The result is plain text, not a token.
 *
 * @example
 * runLength.encode('aaab😀😀1'); // => '3ab2😀\\1'
 */
export const runLength: Codec<string> = /* @__PURE__ */ defineCodec({ encode, decode });
