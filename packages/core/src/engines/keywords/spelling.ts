import { cachedByCode } from '../../chars/code-points.js';
import type { Fold } from '../../chars/fold.js';
import { wrongType } from '../../errors/arguments.js';
import { NO_BYTE } from './layout.js';

/** Spells characters as the automaton reads them: folded, then in UTF-8, which keeps its alphabet to one byte. */
export class Spelling {
  /** The byte of each ASCII character that folds to exactly one, and otherwise `NO_BYTE`. */
  readonly ascii = new Uint8Array(128);
  readonly bytesOf = cachedByCode((char): readonly number[] => this.#spell(char));
  #buffer = new Uint8Array(0);

  constructor(private readonly fold: Fold | undefined) {
    for (let code = 0; code < 128; code++) {
      const bytes = fold ? this.bytesOf(code) : [code];
      this.ascii[code] = bytes.length === 1 ? bytes[0]! : NO_BYTE;
    }
  }

  /** All the words in one array. Word `i` runs from `starts[i]` to `starts[i + 1]`. None is kept as a string. */
  spellAll(words: Iterable<string>): { bytes: Uint8Array; starts: Int32Array } {
    let starts = new Int32Array(16);
    let count = 0;
    for (const word of words) {
      if (typeof word !== 'string') throw wrongType(`list[${count}]`, 'a string', word);
      if (++count === starts.length) {
        const full = starts;
        (starts = new Int32Array(4 * count)).set(full);
      }
      starts[count] = this.#write(word, starts[count - 1]!);
    }
    return { bytes: this.#buffer.subarray(0, starts[count]), starts: starts.subarray(0, count + 1) };
  }

  /** Spells a word into the buffer from `size` on, and gives where it ends. */
  #write(word: string, size: number): number {
    const { ascii } = this;
    let buffer = this.#withRoom(size + word.length);
    for (let i = 0; i < word.length; i++) {
      const unit = word.charCodeAt(i);
      if (unit < 128 && ascii[unit] !== NO_BYTE) {
        buffer[size++] = ascii[unit]!;
      } else {
        const code = word.codePointAt(i)!;
        const bytes = this.bytesOf(code);
        buffer = this.#withRoom(size + bytes.length + word.length - i);
        for (const byte of bytes) buffer[size++] = byte;
        if (code > 0xffff) i++;
      }
    }
    return size;
  }

  #withRoom(size: number): Uint8Array {
    const full = this.#buffer;
    if (size > full.length) (this.#buffer = new Uint8Array(4 * size)).set(full);
    return this.#buffer;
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
