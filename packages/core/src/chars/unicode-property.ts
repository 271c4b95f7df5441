import { expectString } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { CharSet } from './char-set.js';
import { CODE_POINT_END, codePointBefore } from './code-points.js';
import { appendRange, type Ranges } from './ranges.js';

// No block holds both halves of the surrogates, or characters of both widths.
const BLOCK = 0x400;

const known = /* @__PURE__ */ new Map<string, CharSet>();
let blocks: WeakRef<string[]> | undefined;

/**
 * The characters with a Unicode property, such as `L` or `Script=Greek`, in the runtime's Unicode version.
 * Unlike `charClass`, it needs no regex parser.
 *
 * @example
 * unicodeProperty('Script=Greek').has('α'); // => true
 * unicodeProperty('Klingon'); // throws UNSUPPORTED
 */
export function unicodeProperty(name: string): CharSet {
  expectString(name, 'name');
  let set = known.get(name);
  if (!set) {
    const source = `[\\p{${name}}]`;
    const member = memberTest(name, source);
    set = new CharSet({ source, has: (code) => member.test(String.fromCodePoint(code)), list: () => scan(source) });
    known.set(name, set);
  }
  return set;
}

function memberTest(name: string, source: string): RegExp {
  try {
    if (/^\w+(=\w+)?$/.test(name)) return new RegExp(source, 'u');
  } catch {
    // reported below
  }
  throw new HeddleError('UNSUPPORTED', `This runtime knows no Unicode property ${excerpt(name)}.`);
}

/** The members of a class among some blocks of text. */
export function scan(source: string, texts = everyCharacter()): Ranges {
  const runs = new RegExp(`${source}+`, 'gu');
  const ranges: number[] = [];
  for (const block of texts) {
    for (const [run] of block.matchAll(runs)) {
      appendRange(ranges, run.codePointAt(0)!, codePointBefore(run, run.length) + 1);
    }
  }
  return ranges;
}

/** All of Unicode as text: 4 MB, kept only until the collector wants it. */
function everyCharacter(): string[] {
  let texts = blocks?.deref();
  if (!texts) blocks = new WeakRef((texts = blocksOf(0, CODE_POINT_END)));
  return texts;
}

/** The characters between two multiples of 1024, as text. */
export function blocksOf(from: number, to: number): string[] {
  const texts: string[] = [];
  const codes = new Array<number>(BLOCK).fill(0);
  for (let start = from; start < to; start += BLOCK) {
    for (let i = 0; i < BLOCK; i++) codes[i] = start + i;
    texts.push(String.fromCodePoint(...codes));
  }
  return texts;
}
