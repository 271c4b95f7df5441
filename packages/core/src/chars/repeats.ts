import { expectString } from '../errors/arguments.js';
import { foldAscii } from './simple-case.js';
import { allowsAsciiPath, unitsOf, type CharOptions } from './units.js';

/** A character that was seen before. */
export interface Repeat {
  /** The repeat, as typed. */
  readonly char: string;
  /** The offset of the repeat. */
  readonly index: number;
  /** The offset where the character first stood. */
  readonly firstIndex: number;
}

const NO_OPTIONS: CharOptions = {};

/**
 * Whether no character occurs twice.
 *
 * @example
 * isUnique('😀😂'); // => true
 * isUnique('Alpha', { ignoreCase: true }); // => false
 * isUnique(''); // => true
 */
export function isUnique(text: string, options: CharOptions = NO_OPTIONS): boolean {
  expectString(text);
  if (options !== NO_OPTIONS && !allowsAsciiPath(options)) return !firstRepeat(text, options);
  const { only, ignoreCase } = options;
  // One bit for each ASCII character, in four locals so that nothing is allocated.
  let controls = 0;
  let signs = 0;
  let capitals = 0;
  let smalls = 0;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code >= 128) return !firstRepeat(text, options);
    if (only && !only.hasCode(code)) continue;
    if (ignoreCase) code = foldAscii(code);
    const bit = 1 << code;
    const word =
      code >= 96 ? (smalls ^= bit) : code >= 64 ? (capitals ^= bit) : code >= 32 ? (signs ^= bit) : (controls ^= bit);
    if ((word & bit) === 0) return false;
  }
  return true;
}

/**
 * The first character that occurs a second time.
 *
 * @example
 * firstRepeat('example'); // => { char: 'e', index: 6, firstIndex: 0 }
 * firstRepeat('lamp'); // => undefined
 */
export function firstRepeat(text: string, options: CharOptions = NO_OPTIONS): Repeat | undefined {
  const seen = new Map<string, number>();
  for (const { char, index, keys } of unitsOf(text, options)) {
    for (const key of keys) {
      const firstIndex = seen.get(key);
      if (firstIndex !== undefined) return { char, index, firstIndex };
      seen.set(key, index);
    }
  }
  return undefined;
}
