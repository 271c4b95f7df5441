import { isAscii } from 'node:buffer';
import { expectKnownOptions, expectList, wrongType } from '../errors/arguments.js';
import { isRegExp } from '../errors/built-ins.js';
import { needleOf, type Run } from '../engines/prefilter/needle.js';
import { asRule, type Rule } from '../rules/rule.js';
import { parseFlags } from '../syntax/flags.js';
import { parseExactly } from '../syntax/parse.js';
import { LAYOUT, MAX_TEXT, theKernel, type Kernel } from '../engines/wasm/kernel.js';
import { switches } from '../engines/switches.js';
import { utf8Of } from '../engines/wasm/vector/byte-runs.js';
import { treeOfWords } from '../engines/wasm/vector/word-starts.js';
import { MAX_RUNS, Teddy } from '../engines/wasm/vector/teddy.js';

const LF = 10;

/** The options of `lineFilter`. */
export interface LineFilterOptions {
  /** Leaves an empty line for each one that is dropped, so that the others keep their numbers. */
  readonly keepNumbers?: boolean;
}

/** Looks through UTF-8 for lines that may have a match, without decoding it. */
export interface LineFilter {
  /**
   * Whether any line may have one.
   *
   * @example
   * lineFilter([/error \d+/]).test(new TextEncoder().encode('all is well')); // => false
   */
  test(bytes: Uint8Array): boolean;

  /**
   * A chunk without lines that cannot have one. Its first and last line are always kept, so chunks may be cut anywhere.
   *
   * @example
   * const kept = lineFilter([/error \d+/]).filter(new TextEncoder().encode('a\nb\nerror 1\nc\nd'));
   * new TextDecoder().decode(kept); // => 'a\nerror 1\nd'
   */
  filter(bytes: Uint8Array): Uint8Array;
}

function runsOf(pattern: string | Rule | RegExp): readonly Run[] | undefined {
  const isForced = switches.vector === 'on';
  if (typeof pattern === 'string') return needleOf(treeOfWords([pattern], false), true, 'filter', true)?.runs;
  const { root, unicode } = isRegExp(pattern)
    ? parseExactly(pattern.source, parseFlags(pattern.flags))
    : { root: asRule(pattern, 'each pattern').expr, unicode: true };
  return needleOf(root, unicode, 'skip', isForced)?.runs;
}

class ByteFilter implements LineFilter {
  /** For any text, and for ASCII, where fewer needles are left. */
  readonly #teddies: (Teddy | undefined)[] = [];

  constructor(
    private readonly kernel: Kernel,
    private readonly runs: readonly Run[],
    private readonly keepsNumbers: boolean,
  ) {}

  test(bytes: Uint8Array): boolean {
    expectBytes(bytes);
    const { find } = this.kernel;
    if (bytes.length > MAX_TEXT) return true;
    this.#load(bytes);
    return find(LAYOUT.text, LAYOUT.text + bytes.length) >= 0;
  }

  filter(bytes: Uint8Array): Uint8Array {
    expectBytes(bytes);
    if (bytes.length > MAX_TEXT)
      return Buffer.concat([this.filter(bytes.subarray(0, MAX_TEXT)), this.filter(bytes.subarray(MAX_TEXT))]);
    const { kernel } = this;
    const [from, to] = [bytes.indexOf(LF) + 1, bytes.lastIndexOf(LF) + 1];
    if (from === to) return bytes;
    this.#load(bytes);
    const end = kernel.keepLines(LAYOUT.text + from, LAYOUT.text + to, LAYOUT.output, Number(this.keepsNumbers));
    return Buffer.concat([bytes.subarray(0, from), kernel.bytes.subarray(LAYOUT.output, end), bytes.subarray(to)]);
  }

  #load(bytes: Uint8Array): void {
    const kind = Number(isAscii(bytes));
    this.kernel.bytes.set(bytes, LAYOUT.text);
    this.kernel.owners[0] = 0;
    const teddy = (this.#teddies[kind] ??= new Teddy(utf8Of(this.runs, kind === 1)));
    teddy.tune(this.kernel, bytes.length);
    teddy.prepare(this.kernel);
  }
}

function expectBytes(bytes: unknown): void {
  if (!ArrayBuffer.isView(bytes) || !('length' in bytes)) throw wrongType('bytes', 'a Uint8Array', bytes);
}

/**
 * A fast first look at a file, for a search of each line by regexps, rules or plain texts. It never drops a line that has
 * a match. There is none if some pattern has no piece that every match needs, or if the runtime has no WebAssembly.
 *
 * @example
 * lineFilter([/\w?/]); // => undefined
 */
export function lineFilter(
  patterns: readonly (string | Rule | RegExp)[],
  options: LineFilterOptions = {},
): LineFilter | undefined {
  expectKnownOptions(options, { keepNumbers: 'boolean' });
  const list = expectList(patterns, 'patterns');
  const needles = list.length > MAX_RUNS ? [undefined] : list.map(runsOf);
  const runs = needles.flatMap((own) => own ?? []);
  const kernel =
    needles.includes(undefined) || runs.length > MAX_RUNS || switches.vector === 'off' ? undefined : theKernel();
  return kernel && new ByteFilter(kernel, runs, options.keepNumbers ?? false);
}
