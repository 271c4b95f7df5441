import { HeddleError } from '@heddle/core';

const PAGE_BITS = 18;
const PAGE_WORDS = 1 << PAGE_BITS;
/** An entry starts with so many words: the value's length in bytes, its file and its line. */
const HEADER = 3;

/**
 * Remembers exactly where each value was first seen. A `Map` would stop at 16 million values, and each key would keep
 * alive the whole chunk that it was cut from. So this is a hash table over pages of bytes, outside the heap.
 */
export class FirstSeen {
  readonly #pages: { words: Uint32Array; bytes: Uint8Array }[] = [];
  /** How many words of the last page are taken. */
  #used = PAGE_WORDS;
  /** Pairs of a hash and the address of an entry. The hash of a free slot is 0. */
  #slots = new Uint32Array(2 * 1024);
  #count = 0;
  /** So that no file can be made to collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  /** Where an equal value was first seen. If none was, this one is remembered. */
  meet(text: string, file: number, line: number): { file: number; line: number } | undefined {
    // The value is written in the next free place, and stays there only if it is new.
    const { words, bytes } = this.#pageFor(HEADER + text.length);
    const start = 4 * (this.#used + HEADER);
    let end = start;
    let hash = this.#seed;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      hash = Math.imul(hash ^ code, 0x9e3779b1);
      hash ^= hash >>> 15;
      if (code < 255) bytes[end++] = code;
      else [bytes[end++], bytes[end++], bytes[end++]] = [255, code >> 8, code];
    }
    hash = (hash | 0x80000000) >>> 0;

    const slots = this.#slots;
    let slot = (2 * hash) & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      const [page, at] = [this.#pages[slots[slot + 1]! >>> PAGE_BITS]!, slots[slot + 1]! & (PAGE_WORDS - 1)];
      const shift = 4 * (at + HEADER) - start;
      let same = start;
      while (same < end && page.bytes[same + shift] === bytes[same]) same++;
      if (same === end && page.words[at] === end - start)
        return { file: page.words[at + 1]!, line: page.words[at + 2]! };
    }
    const at = this.#used;
    words[at] = end - start;
    words[at + 1] = file;
    words[at + 2] = line;
    slots[slot] = hash;
    slots[slot + 1] = (this.#pages.length - 1) * PAGE_WORDS + at;
    this.#used = Math.ceil(end / 4);
    if (++this.#count > 0.35 * slots.length) this.#grow();
    return undefined;
  }

  /** A page with room for so many words. A huge value gets a larger page, to itself. */
  #pageFor(size: number): { words: Uint32Array; bytes: Uint8Array } {
    if (this.#used + size > PAGE_WORDS) {
      if (this.#pages.length === 2 ** (32 - PAGE_BITS))
        throw new HeddleError('LIMIT', '`distinct` can hold no more than 16 GB of values.');
      const words = new Uint32Array(Math.max(size, PAGE_WORDS));
      this.#pages.push({ words, bytes: new Uint8Array(words.buffer) });
      this.#used = 0;
    }
    return this.#pages.at(-1)!;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Uint32Array(2 * old.length));
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === 0) continue;
      let slot = (2 * old[i]!) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[i]!;
      slots[slot + 1] = old[i + 1]!;
    }
  }
}
