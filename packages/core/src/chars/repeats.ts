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
const SURROGATES = 0xd800;

/** For each character below the surrogates, the last call of `isUnique` that saw it. So nothing has to be cleared. */
let seenIn = /* @__PURE__ */ new Uint16Array(0);
let call = 0;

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
  if (seenIn.length === 0 || ++call > 0xffff) {
    seenIn = new Uint16Array(SURROGATES);
    call = 1;
  }
  const seen = seenIn;
  const now = call;
  const end = ignoreCase ? 128 : SURROGATES;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code >= end) return !firstRepeat(text, options);
    if (only && !only.hasCode(code)) continue;
    if (ignoreCase) code = foldAscii(code);
    if (seen[code] === now) return false;
    seen[code] = now;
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
