// The instance of search.wat, whose memory generated code shares. One serves all searches, since no user code runs during one.
import { SEARCH_WASM } from './vector/search.generated.js';

/** Where things lie in the kernel's memory. */
export const LAYOUT = {
  /** The size of one probe: a table for each half of a byte, and its offset. The probes start at 0. */
  probeSize: 48,
  hasBits: 1012,
  endOfProbes: 1016,
  sizeOfExact: 1020,
  exact: 1024,
  /** The bytes that are searched for needles. */
  text: 16_384,
  output: 16_384 + 2 ** 17 + 256,
  /** For generated code: its registers, a window of UTF-16, and four tables of what has been learnt about characters. */
  registers: 2 ** 19 - 2 ** 16,
  window: 2 ** 19,
  answers: 2 ** 20,
  /** For each unit of that window, a bit for each of 16 states that has been tried there. */
  memo: 2 ** 21,
} as const;

/** The most bytes of text that the kernel takes at once. */
export const MAX_TEXT = 2 ** 17;

interface Exports {
  readonly memory: WebAssembly.Memory;
  /** The address of the first candidate from `at` on and before `end`, or -1. */
  readonly find: (at: number, end: number) => number;
  readonly keepLines: (at: number, end: number, out: number, keepsNumbers: number) => number;
}

/** The functions, with their memory. */
export interface Kernel extends Exports {
  /** The methods behind `write` take a third less time on a short text. */
  readonly bytes: Buffer &
    Record<'latin1Write' | 'ucs2Write', (text: string, offset: number, length: number) => number>;
  readonly units: Uint16Array;
  readonly words: Int32Array;
  /** The tables that are in the memory at present. */
  tables: Uint8Array | undefined;
  /** The numbers of the `TextWindow`s whose texts lie at `text` and at `window`. A number keeps no text alive. */
  readonly owners: [bytes: number, units: number];
}

let kernel: Kernel | false | undefined;

function load(): Kernel | false {
  try {
    const module = new WebAssembly.Module(Buffer.from(SEARCH_WASM, 'base64'));
    const exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { buffer } = exports.memory;
    const [bytes, units, words] = [
      Buffer.from(buffer) as Kernel['bytes'],
      new Uint16Array(buffer),
      new Int32Array(buffer),
    ];
    // Writing as Latin-1 has to keep the low byte of each unit, or offsets would not be those of the text.
    const written = bytes.latin1Write('ж😀', 0, 3) + bytes.ucs2Write('\ud83d', 3, 2);
    const isKnown = written === 5 && bytes.toString('hex', 0, 5) === '363d003dd8';
    return isKnown && { ...exports, bytes, units, words, tables: undefined, owners: [0, 0] };
  } catch {
    // Under --jitless there is no WebAssembly, and an old processor has no vector instructions.
    return false;
  }
}

/** The kernel, if this runtime can have it. It is loaded on first use. */
export function theKernel(): Kernel | undefined {
  return (kernel ??= load()) || undefined;
}
