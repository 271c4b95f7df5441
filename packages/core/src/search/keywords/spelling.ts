import { cachedByCode } from '../../chars/code-points.js';
import type { Fold } from '../../chars/fold.js';

/** No character is spelt with this byte. */
export const NO_BYTE = 0xff;

/** Spells characters as the automaton reads them: folded, then in UTF-8, which keeps its alphabet to one byte. */
export class Spelling {
  /** The byte of each ASCII character that folds to exactly one, and otherwise `NO_BYTE`. */
  readonly ascii = new Uint8Array(128);
  readonly bytesOf = cachedByCode((char): readonly number[] => this.#spell(char));

  constructor(private readonly fold: Fold | undefined) {
    for (let code = 0; code < 128; code++) {
      const bytes = fold ? this.bytesOf(code) : [code];
      this.ascii[code] = bytes.length === 1 ? bytes[0]! : NO_BYTE;
    }
  }

  /** All the words in one array. Word `i` runs from `starts[i]` to `starts[i + 1]`. */
  spellAll(words: readonly string[]): { bytes: Uint8Array; starts: Int32Array } {
    const starts = new Int32Array(words.length + 1);
    let bytes = new Uint8Array(1024);
    let size = 0;
    const append = (byte: number): void => {
      if (size === bytes.length) {
        const old = bytes;
        (bytes = new Uint8Array(2 * size)).set(old);
      }
      bytes[size++] = byte;
    };
    words.forEach((word, index) => {
      for (let i = 0; i < word.length; i++) {
        const code = word.codePointAt(i)!;
        if (code < 128 && this.ascii[code] !== NO_BYTE) append(this.ascii[code]!);
        else for (const byte of this.bytesOf(code)) append(byte);
        if (code > 0xffff) i++;
      }
      starts[index + 1] = size;
    });
    return { bytes, starts };
  }

  /** `TextEncoder` would not do: it merges all lone surrogates into U+FFFD. */
  #spell(char: string): number[] {
    return [...(this.fold ? this.fold(char) : char)].flatMap((folded) => {
      const code = folded.codePointAt(0)!;
      const trail = (shift: number): number => 0x80 | ((code >> shift) & 0x3f);
      if (code < 0x80) return [code];
      if (code < 0x800) return [0xc0 | (code >> 6), trail(0)];
      if (code < 0x10000) return [0xe0 | (code >> 12), trail(6), trail(0)];
      return [0xf0 | (code >> 18), trail(12), trail(6), trail(0)];
    });
  }
}
