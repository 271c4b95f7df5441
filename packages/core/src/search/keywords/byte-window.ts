import { continuesWord } from '../word-chars.js';
import { NO_BYTE, type Spelling } from './spelling.js';

/** Set on a byte if a match may start with it. */
export const MAY_START = 0x100;
/** Set on a byte if a match may end just before it. */
export const MAY_END = 0x200;

/**
 * The stretch of folded text that a search is working on. It settles everything about characters, folds and word
 * boundaries, so that the automaton sees only bytes and two flags.
 */
export class ByteWindow {
  /** Bytes with their flags. */
  bytes = new Uint16Array(256);
  /**
   * The offset in the text of the character that each byte comes from. A character that folds to nothing has no
   * byte, and so falls to the match before it.
   */
  offsets = new Float64Array(256);
  size = 0;
  /** The offset in the text of the next character. */
  offset = 0;
  /** `MAY_START` if a match may start at the next character. */
  #mayStart = 0;
  /** For each ASCII character: its byte, with `MAY_END` if it bounds a word. */
  readonly #ascii = new Uint16Array(128);

  constructor(
    private readonly spelling: Spelling,
    private readonly wholeWord: boolean,
  ) {
    for (let code = 0; code < 128; code++) this.#ascii[code] = spelling.ascii[code]! | this.#boundary(code);
  }

  begin(offset: number, previous: number): void {
    this.size = 0;
    this.offset = offset;
    this.#mayStart = this.#boundary(previous) >> 1;
  }

  append(text: string, from: number, to: number): void {
    this.#reserve(this.size + to - from);
    const ascii = this.#ascii;
    const origin = this.offset - from;
    let { bytes, offsets, size } = this;
    let mayStart = this.#mayStart;
    for (let i = from; i < to; i++) {
      const unit = text.charCodeAt(i);
      let first = unit < 128 ? ascii[unit]! : NO_BYTE;
      if ((first & 0xff) !== NO_BYTE) {
        bytes[size] = first | mayStart;
        offsets[size++] = origin + i;
      } else {
        const code = text.codePointAt(i)!;
        const spelt = this.spelling.bytesOf(code);
        first = this.#boundary(code);
        if (this.#reserve(size + spelt.length + to - i)) ({ bytes, offsets } = this);
        for (let k = 0; k < spelt.length; k++) {
          bytes[size] = k === 0 ? spelt[0]! | first | mayStart : spelt[k]!;
          offsets[size++] = origin + i;
        }
        if (code > 0xffff) i++;
      }
      mayStart = (first & MAY_END) >> 1;
    }
    this.size = size;
    this.offset += to - from;
    this.#mayStart = mayStart;
  }

  /** Adds a byte that ends any match and continues none. */
  appendEnd(): void {
    this.#reserve(this.size + 1);
    this.bytes[this.size] = NO_BYTE | MAY_END;
    this.offsets[this.size++] = this.offset;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.bytes.copyWithin(0, count, this.size);
    this.offsets.copyWithin(0, count, this.size);
    this.size -= count;
  }

  #boundary(code: number): number {
    return this.wholeWord && continuesWord(code) ? 0 : MAY_END;
  }

  /** Whether the arrays had to be replaced. */
  #reserve(size: number): boolean {
    const { bytes, offsets } = this;
    if (size <= bytes.length) return false;
    (this.bytes = new Uint16Array(2 * size)).set(bytes);
    (this.offsets = new Float64Array(2 * size)).set(offsets);
    return true;
  }
}
