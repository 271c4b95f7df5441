/** How many long texts a caller may go through in turn. */
const MAX_TEXTS = 4;
/** Up to this length a text is quick to compare, and to search anew. */
const SHORT = 256;

/**
 * What has been learnt about the last few texts, which is what keeps a loop over the matches of each linear.
 *
 * Strings have no identity, and comparing two long ones that are nearly equal reads both. But runtimes intern the keys
 * of objects, and compare interned strings by address. So texts are used as keys when there seem to be several.
 */
export class RecentTexts<Known extends { readonly text: string }> {
  /** The last one used comes first. */
  readonly #entries: Known[] = [];
  #lastFrom = -1;
  /** For how many more calls the texts are compared as keys. */
  #wary = 0;

  /** What is known about a text that is searched from an offset. */
  get(text: string, from: number): Known | undefined {
    const entries = this.#entries;
    const goesOn = from > this.#lastFrom;
    this.#lastFrom = from;
    if (text.length <= SHORT) return entries[0]?.text === text ? entries[0] : undefined;
    if (goesOn && this.#wary === 0 && entries[0]?.text === text) return entries[0];
    const index = entries.findIndex((entry) => entry.text.length === text.length && isSame(entry.text, text));
    this.#wary = goesOn && index === 0 ? Math.max(this.#wary - 1, 0) : MAX_TEXTS;
    if (index > 0) entries.unshift(...entries.splice(index, 1));
    return index < 0 ? undefined : entries[0];
  }

  add(known: Known): void {
    const entries = this.#entries;
    if (entries.length === 0 || entries[0]!.text.length <= SHORT) entries[0] = known;
    else if (entries.unshift(known) > MAX_TEXTS) entries.pop();
  }

  /** Lets go of the last text. */
  drop(): void {
    this.#entries.shift();
  }
}

function isSame(one: string, other: string): boolean {
  return Object.keys({ [one]: 0, [other]: 0 }).length === 1;
}
