import type { CharSet } from './char-set.js';

const NO = 1;
const YES = 2;

/** A question about characters that remembers its answers, so that a hot loop pays one lookup for each. */
export class CharTest {
  /** Answers by code, in pages of 256. 0 is "not asked yet". */
  readonly #latin = new Uint8Array(256);
  readonly #pages: (Uint8Array | undefined)[] = [];

  constructor(private readonly ask: (code: number) => boolean) {}

  has(code: number): boolean {
    const known = code < 256 ? this.#latin[code]! : this.#knownAbove(code);
    return known === YES || (known !== NO && this.#learn(code));
  }

  #knownAbove(code: number): number {
    const page = code >> 8 < this.#pages.length ? this.#pages[code >> 8] : undefined;
    return page ? page[code & 255]! : 0;
  }

  #learn(code: number): boolean {
    const answer = this.ask(code);
    // A text could name thousands of astral pages, so only the plane of emoji is kept.
    if (code >= 0x20000) return answer;
    while (code >= 256 && this.#pages.length <= code >> 8) this.#pages.push(undefined);
    const page = code < 256 ? this.#latin : (this.#pages[code >> 8] ??= new Uint8Array(256));
    page[code & 255] = answer ? YES : NO;
    return answer;
  }
}

const tests = /* @__PURE__ */ new WeakMap<CharSet, CharTest>();

/** The test for membership of a set. */
export function testOf(set: CharSet): CharTest {
  let test = tests.get(set);
  if (!test) tests.set(set, (test = new CharTest((code) => set.hasCode(code))));
  return test;
}
