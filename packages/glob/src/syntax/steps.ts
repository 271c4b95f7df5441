import { symbolAt, type Place } from './braces.js';
import { opensGroup, readEnclosed, simpleItem, type Item, type Syntax } from './items.js';
import { symbolsOf, tooComplex } from './symbols.js';

/** How many symbols may be read in all while looking for the ends of brackets and groups. */
const MAX_WORK = 500_000;

/** An item, and the place after it. */
export interface Step {
  readonly item: Item;
  readonly next: Place;
}

/** Reads items off a pattern's graph. */
export class StepReader {
  #work = 0;
  /** The places after which there is no `]`, and no `)`. */
  readonly #hopeless = [new Set<Place>(), new Set<Place>()] as const;

  constructor(private readonly syntax: Syntax) {}

  /**
   * The item at a symbol. There are several only if braces stand inside a bracket or a group, as in `+({a,b})`. That
   * means `+(a)` or `+(b)`, so there each choice has to be read by itself.
   */
  at(start: Extract<Place, { symbol: string }>): Step[] {
    const { symbol, next } = start;
    const plain = { item: simpleItem(symbol), next };
    if (symbol !== '[' && !opensGroup(symbol, symbolAt(next))) return [plain];

    const closer = symbol === '[' ? ']' : ')';
    if (!this.#leadsTo(start, closer)) return [plain];
    const steps = new Set<Step>();
    const pending: [read: string[], place: Place][] = [[[], start]];
    for (const [read, from] of pending) {
      let place = from;
      let step: Step | undefined;
      while (!step && place && 'symbol' in place) {
        this.#spend(place.symbol === closer ? 1 + (read.length >> 3) : 1);
        read.push(place.symbol);
        place = place.next;
        const enclosed = read.at(-1) === closer ? readEnclosed(read, 0, this.syntax) : undefined;
        if (enclosed) step = { item: enclosed.item, next: place };
      }
      if (step || !place) {
        steps.add(step ?? plain);
      } else if ('branches' in place) {
        for (const branch of place.branches) pending.push([this.#copy(read), branch]);
      } else if ('choices' in place) {
        for (const text of place.choices.texts()) pending.push([this.#copy(read).concat(symbolsOf(text)), place.next]);
      }
    }
    return [...steps];
  }

  /** Whether the closer comes anywhere after a place. If not, there is no need to read on. */
  #leadsTo(start: Place, closer: string): boolean {
    const hopeless = this.#hopeless[closer === ']' ? 0 : 1];
    const reached = new Set([start]);
    for (const place of reached) {
      if (symbolAt(place) === closer) return true;
      if (!place || hopeless.has(place)) continue;
      for (const next of 'branches' in place ? place.branches : [place.next]) reached.add(next);
    }
    for (const place of reached) hopeless.add(place);
    return false;
  }

  #copy(read: readonly string[]): string[] {
    this.#spend(read.length + 8);
    return [...read];
  }

  #spend(work: number): void {
    if ((this.#work += work) > MAX_WORK)
      throw tooComplex('characters in its brackets and groups once the braces in them are expanded', MAX_WORK);
  }
}
