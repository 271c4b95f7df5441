import { switches } from '../switches.js';
import { LAYOUT, type Kernel } from './kernel.js';

/** The sizes of a window, in units. The usual one stays in the processor's nearest cache. */
const [FIRST_SIZE, USUAL_SIZE] = [256, 16_384];

let lastId = 0;

/**
 * The part of one text that lies in the kernel's memory. It stays there from call to call, until another search takes the
 * place. Windows grow only while a search goes on from one to the next, so all that is copied is in proportion to what is read.
 */
export class TextWindow {
  /** The offsets in the text between which it lies. */
  start = 0;
  end = 0;
  #size = 0;
  readonly #id = ++lastId;

  /** @param isWide - Whether it holds whole UTF-16 units, or only the low byte of each. */
  constructor(
    private readonly kernel: Kernel,
    private readonly isWide: boolean,
  ) {}

  get isLoaded(): boolean {
    return this.kernel.owners[+this.isWide] === this.#id;
  }

  /** Copies the text from an offset on: at least `least` units of it, if it has so many. */
  load(text: string, start: number, least: number): void {
    const { kernel } = this;
    const goesOn = this.isLoaded && start >= this.start && start < this.end + this.#size;
    // Forced windows are tiny, so that tests have needles and matches across every edge.
    const isTiny = switches[this.isWide ? 'generated' : 'vector'] === 'on';
    this.#size = isTiny ? 0 : goesOn ? Math.min(4 * this.#size, USUAL_SIZE) : FIRST_SIZE;
    this.start = start;
    this.end = Math.min(start + Math.max(this.#size, least), text.length);
    const part = text.slice(start, this.end);
    if (this.isWide) kernel.bytes.ucs2Write(part, LAYOUT.window, 2 * part.length);
    else kernel.bytes.latin1Write(part, LAYOUT.text, part.length);
    kernel.owners[+this.isWide] = this.#id;
  }
}
