import { countStrings, enumerate, sample } from '@heddle/core';
import { Option, type Command } from 'commander';
import { setVerdict, warn } from '../failure.js';
import { addCommand, wholeNumber } from '../options.js';
import { flush, print, printJson } from '../output/stdout.js';
import { printable } from '../output/style.js';
import { regular, requireRule, withRuleOptions, type RuleOptions } from '../rule-options.js';

/** How many strings to print when they would never end and no limit is given. */
const ENDLESS_LIMIT = 10;

interface GenerateOptions extends RuleOptions {
  readonly limit?: number;
  readonly random?: boolean;
  readonly seed?: string;
  readonly maxLength?: number;
  readonly count?: boolean;
}

/** `heddle generate`. */
export function addGenerate(program: Command): void {
  const example = "heddle generate --regex '[A-Z]{2}\\d{4}' --random --limit 5";
  withRuleOptions(addCommand(program, 'generate', 'list, sample or count the strings of a rule', example))
    .option('--limit <n>', `stop after this many (default: all, or ${ENDLESS_LIMIT} if there is no end)`, wholeNumber)
    .option('--random', 'draw at random instead of listing in order')
    .addOption(new Option('--seed <seed>', 'draw at random, repeatably').implies({ random: true }))
    .option('--max-length <n>', 'the longest string to draw at random', wholeNumber)
    .addOption(new Option('-c, --count', 'print only how many there are').conflicts(['limit', 'random']))
    .action(generate);
}

async function generate(options: GenerateOptions): Promise<void> {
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
    if (!(json ? printJson({ text }) : print(`${text.split('\t').map(printable).join('\t')}\n`))) await flush();
  }
  await flush();
  if (cutShort) warn(`The rule has endless matches; these are the first ${ENDLESS_LIMIT}. Use --limit for more.`);
}
