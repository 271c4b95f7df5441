import { copied, copyAscii } from '../../chars/ascii-copy.js';
import { isPlain, kindOfUnit, mayEndWord, mayStartWord, OTHER, WORD } from '../../chars/word-bounds.js';
import type { DoubleArray } from './double-array.js';
import { BEGINS, BOUNDS, FREES, NO_BYTE } from './layout.js';
import type { Spelling } from './spelling.js';

/** From this length on, reading a text through `encodeInto` is faster than through `charCodeAt`. */
const WORTH_COPYING = 128;
/** A symbol below this is an ASCII character. Any other is this plus its own entry. */
const SPELT = 128;

/**
 * The stretch of folded text that a search is working on. It settles everything about characters, folds and word
 * boundaries, so that a scanner sees only entries. They are held as symbols, so that ASCII text is simply copied in.
 * Position 0 is only there to say whether a match may start after it.
 */
export class ByteWindow {
  symbols = new Uint16Array(256);
  /** The entry of each symbol. */
  readonly entries = new Uint16Array(SPELT + 2 * BOUNDS);
  size = 0;
  /** For each byte, how far its character's offset in the text is ahead of its own place among all the bytes. */
  #skews = new Float64Array(256);
  #dropped = 0;
  /** The offset in the text of the next character. */
  #offset = 0;
  /** The rank of each byte, with `BEGINS` if a keyword does. */
  readonly #ranks: Uint16Array;
  /** Whether every ASCII character folds to exactly one byte. */
  readonly #asciiIsRegular: boolean;

  constructor(
    private readonly spelling: Spelling,
    ranks: Uint8Array,
    trie: DoubleArray,
    readonly wholeWord: boolean,
  ) {
    this.#ranks = new Uint16Array(ranks).map((rank) => (trie.startsWith(rank) ? rank | BEGINS : rank));
    for (let symbol = 0; symbol < this.entries.length; symbol++) {
      if (symbol >= SPELT) this.entries[symbol] = symbol - SPELT;
      else
        this.entries[symbol] =
          this.#ranks[spelling.ascii[symbol]!]! | (wholeWord && kindOfUnit(symbol) === WORD ? 0 : BOUNDS | FREES);
    }
    this.#asciiIsRegular = !spelling.ascii.includes(NO_BYTE);
  }

  begin(offset: number): void {
    this.symbols[0] = SPELT + FREES;
    this.size = 1;
    this.#dropped = 0;
    this.#offset = offset;
  }

  mayStartAt(position: number): boolean {
    const { entries, symbols } = this;
    return (entries[symbols[position]!]! & BEGINS) !== 0 && (entries[symbols[position - 1]!]! & FREES) !== 0;
  }

  /** The offset in the text of a byte's character. One that folds to nothing has no byte, and falls to the match before. */
  offsetAt(position: number): number {
    const offset = position < this.size ? this.#skews[position]! + this.#dropped + position : this.#offset;
    // A number that comes from a `Float64Array` would otherwise be boxed in every match that holds it.
    return offset < 2 ** 30 ? offset | 0 : offset;
  }

  /** Without `offsets`, `offsetAt` will not be asked about this text. */
  append(text: string, from: number, to: number, offsets: boolean): void {
    const length = to - from;
    this.#reserve(this.size + length);
    if (length >= WORTH_COPYING && this.#asciiIsRegular && copyAscii(text.slice(from, to))) {
      this.symbols.set(copied.subarray(0, length), this.size);
      if (offsets) this.#skews.fill(this.#offset - this.#dropped - this.size, this.size, this.size + length);
      if (this.wholeWord) this.#bound(this.symbols, this.size, text, from);
      this.size += length;
    } else {
      this.#appendEach(text, from, to);
    }
    this.#offset += length;
  }

  /** Adds a byte that ends any match and continues none. */
  appendEnd(): void {
    this.#reserve(this.size + 1);
    this.symbols[this.size] = SPELT + (NO_BYTE | BOUNDS);
    this.#skews[this.size] = this.#offset - this.#dropped - this.size++;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.symbols.copyWithin(0, count, this.size);
    this.#skews.copyWithin(0, count, this.size);
    this.size -= count;
    this.#dropped += count;
  }

  #appendEach(text: string, from: number, to: number): void {
    const { ascii } = this.spelling;
    const origin = this.#offset - this.#dropped - from;
    let { symbols, size } = this;
    let skews = this.#skews;
    const { wholeWord } = this;
    // A plain character knows its boundaries by itself, if the one before it is plain too.
    let followsPlain = false;
    for (let i = from; i < to; i++) {
      const unit = text.charCodeAt(i);
      if (unit < SPELT && ascii[unit] !== NO_BYTE) {
        symbols[size] = unit;
        if (wholeWord && !followsPlain) this.#bound(symbols, size, text, i);
        followsPlain = true;
        skews[size] = origin + i - size++;
        continue;
      }
      const code = unit < 0xd800 ? unit : text.codePointAt(i)!;
      const bytes = this.spelling.bytesOf(code);
      if (this.#reserve(size + bytes.length + to - i)) [symbols, skews] = [this.symbols, this.#skews];
      const kind = wholeWord ? kindOfUnit(unit) : OTHER;
      const flags = kind === WORD ? 0 : FREES | BOUNDS;
      for (let k = 0; k < bytes.length; k++) {
        const entry = this.#ranks[bytes[k]!]! | flags;
        symbols[size] = SPELT + (k === 0 ? entry : entry & ~(BEGINS | BOUNDS));
        skews[size] = origin + i - size++;
      }
      if (wholeWord) {
        const speaksForItself = bytes.length > 0 && isPlain(kind);
        if (bytes.length > 0 && !(speaksForItself && followsPlain)) this.#bound(symbols, size - bytes.length, text, i);
        followsPlain = speaksForItself;
      }
      if (code > 0xffff) i++;
    }
    this.size = size;
  }

  /** Notes whether a word may start and end before a position, which holds the character at `index` of the text. */
  #bound(symbols: Uint16Array, position: number, text: string, index: number): void {
    const { entries } = this;
    symbols[position - 1] =
      SPELT + ((entries[symbols[position - 1]!]! & ~FREES) | (mayStartWord(text, index) ? FREES : 0));
    symbols[position] = SPELT + ((entries[symbols[position]!]! & ~BOUNDS) | (mayEndWord(text, index) ? BOUNDS : 0));
  }

  /** Whether the arrays had to be replaced. */
  #reserve(size: number): boolean {
    if (size <= this.symbols.length) return false;
    const [symbols, skews] = [this.symbols, this.#skews];
    (this.symbols = new Uint16Array(2 * size)).set(symbols);
    (this.#skews = new Float64Array(2 * size)).set(skews);
    return true;
  }
}
