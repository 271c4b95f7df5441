import { countStrings, enumerate, sample } from '@heddle/core';
import { setVerdict, warn } from '../terminal/failure.js';
import { flush, print, printJson } from '../output/stdout.js';
import { printableWithTabs } from '../terminal/style.js';
import { regular, requireRule, type RuleOptions } from '../arguments/rules.js';

/** How many strings to print when they would never end and no limit is given. */
const ENDLESS_LIMIT = 10;

/** The options of `heddle generate`. */
export interface GenerateOptions extends RuleOptions {
  readonly limit?: number;
  readonly random?: boolean;
  readonly seed?: string;
  readonly maxLength?: number;
  readonly count?: boolean;
}

/** Runs `heddle generate`. */
export async function generate(options: GenerateOptions): Promise<void> {
  const { json, random, limit: given } = options;
  if (options.maxLength !== undefined && !random) throw new Error('--max-length goes with --random.');
  const rule = regular(await requireRule(options));
  const [first] = enumerate(rule);
  setVerdict(first !== undefined);
  if (options.count) {
    // A string in JSON too, since the count can be far beyond the safe range.
    const count = String(countStrings(rule));
    if (json) printJson({ count });
    else print(`${count}\n`);
    return;
  }
  const cutShort = given === undefined && !random && countStrings(rule) === Infinity;
  let left = given ?? (cutShort || random ? ENDLESS_LIMIT : Infinity);
  for (const text of random ? sample(rule, options) : enumerate(rule)) {
    if (left-- === 0) break;
    if (!(json ? printJson({ text }) : print(`${printableWithTabs(text)}\n`))) await flush();
  }
  await flush();
  if (cutShort) warn(`The rule has endless matches; these are the first ${ENDLESS_LIMIT}. Use --limit for more.`);
}
