import { defineCodec, expectString, HeddleError, type Codec } from '@heddle/core';
import { DEFAULT_MAX_LENGTH } from './text/compress-text.js';

function expectWithinLimit(length: number): void {
  if (length > DEFAULT_MAX_LENGTH)
    throw new HeddleError('LIMIT', `runLength takes texts of up to ${DEFAULT_MAX_LENGTH} units. Split it.`);
}

/** Joins texts in batches, since millions of small ones take many times the memory of their sum. */
function joined(parts: Iterable<string>): string {
  let [text, batch] = ['', [] as string[]];
  for (const part of parts) if (batch.push(part) === 4096) [text, batch] = [text + batch.join(''), []];
  return text + batch.join('');
}

function* encodedParts(text: string): Generator<string> {
  let copied = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const code = text.codePointAt(start)!;
    const width = code > 0xffff ? 2 : 1;
    while (text.codePointAt(end) === code) end += width;
    const escape = code === 92 || (code >= 48 && code <= 57) ? '\\' : '';
    if (end - start === width && !escape) continue;
    yield text.slice(copied, start) + (end - start > width ? String((end - start) / width) : '') + escape;
    copied = end - width;
  }
  yield text.slice(copied);
}

function* decodedParts(encoded: string): Generator<string> {
  let [copied, length] = [0, 0];
  for (const { 0: run, 1: digits, 2: char = '', index } of encoded.matchAll(/(?=[\d\\])(\d{0,20})\\?([^]?)/gu)) {
    const count = digits ? Number(digits) : 1;
    expectWithinLimit((length += index - copied + count * char.length));
    yield encoded.slice(copied, index) + char.repeat(count);
    copied = index + run.length;
  }
  yield encoded.slice(copied);
}

function encode(text: string): string {
  expectString(text);
  expectWithinLimit(text.length);
  return joined(encodedParts(text));
}

function decode(encoded: string): string {
  expectString(encoded);
  const text = joined(decodedParts(encoded));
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
