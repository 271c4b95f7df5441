import type { CharSet } from '../../chars/char-set.js';
import { CODE_POINT_END } from '../../chars/code-points.js';
import { appendRange, type Ranges } from '../../chars/ranges.js';

/** Classes are numbered from here, which leaves the first columns of a transition table for other uses. */
const FIRST_CLASS = 2;

/** Characters that a rule cannot tell apart. */
export interface CharClass {
  /** The first member. */
  readonly code: number;
  readonly ranges: Ranges;
}

/**
 * Sorts characters into classes as it meets them, so that matching never has to list a Unicode property.
 * 0 stands for "not met yet".
 */
export class Alphabet {
  readonly ascii = new Int32Array(128);
  /** One more than the highest class so far. */
  size = FIRST_CLASS;
  /** Whether a class depends on the runtime's Unicode version. */
  readonly usesUnicodeData: boolean;
  readonly #pages: (Int32Array | undefined)[] = [];
  readonly #bySignature = new Map<string | number, number>();
  readonly #sets: CharSet[] = [];
  readonly #singles = new Set<number>();
  #partition: CharClass[] | undefined;

  /** Tells apart the members of each set from the rest, and each of the `singles` from all others. */
  constructor(sets: readonly CharSet[], singles: readonly Iterable<number>[]) {
    for (const codes of singles) for (const code of codes) this.#singles.add(code);
    for (const set of sets) {
      if (!set.lazy && set.size === 1) this.#singles.add(set.bounds[0]!);
      else this.#sets.push(set);
    }
    this.usesUnicodeData = sets.some((set) => set.lazy);
  }

  /** The class of a character that was met before, or 0. */
  knownClassOf(code: number): number {
    if (code < 128) return this.ascii[code]!;
    const page = this.#pages[code >> 8];
    return page ? page[code & 255]! : 0;
  }

  classOf(code: number): number {
    const known = this.knownClassOf(code);
    if (known !== 0) return known;
    if (code < 128) return (this.ascii[code] = this.#classify(code));
    while (this.#pages.length <= code >> 8) this.#pages.push(undefined);
    return ((this.#pages[code >> 8] ??= new Int32Array(256))[code & 255] = this.#classify(code));
  }

  /** All the classes, in the order of their first members. */
  partition(): readonly CharClass[] {
    if (this.#partition) return this.#partition;
    const cuts = new Set([0, CODE_POINT_END]);
    for (const set of this.#sets) for (const bound of set.bounds) cuts.add(bound);
    for (const code of this.#singles) cuts.add(code).add(code + 1);
    const bounds = [...cuts].sort((a, b) => a - b);
    const classes = new Map<number, { code: number; ranges: number[] }>();
    for (let i = 1; i < bounds.length; i++) {
      const code = bounds[i - 1]!;
      const id = this.#classify(code);
      if (!classes.has(id)) classes.set(id, { code, ranges: [] });
      appendRange(classes.get(id)!.ranges, code, bounds[i]!);
    }
    return (this.#partition = [...classes.values()]);
  }

  #classify(code: number): number {
    const signature = this.#singles.has(code) ? code : signatureOf(code, this.#sets);
    let id = this.#bySignature.get(signature);
    if (id === undefined) this.#bySignature.set(signature, (id = this.size++));
    return id;
  }
}

/** Equal for two characters exactly when each of the sets holds both or neither. */
export function signatureOf(code: number, sets: readonly CharSet[]): string {
  let signature = '';
  for (let i = 0; i < sets.length; i++) if (sets[i]!.hasCode(code)) signature += `${i},`;
  return signature;
}
