import { resolveLimits } from '../engines/dfa/limits.js';
import { expectCharSet, type CharSet } from '../chars/char-set.js';
import { expectCount, expectOptions, wrongType } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { asRule, type Rule } from '../rules/rule.js';
import { Census } from './census.js';
import { example } from './example.js';
import { edgeOf, explore, graphOf, topologicalOrder, trim, type Graph } from '../graphs/graph.js';
import { drawsBelow, secureWords, seededWords } from './random.js';
import { PRINTABLE_ASCII } from './readable.js';

/** How far past its shortest match an infinite rule is sampled by default. */
const EXTRA_LENGTH = 16;

/** What `sample` draws from. */
export interface SampleOptions {
  /** Makes the samples repeatable. Without it they come from `crypto.getRandomValues`. */
  readonly seed?: number | string;
  /** The default is no bound for a finite rule, and otherwise 16 more than its shortest match. */
  readonly maxLength?: number;
  /** The characters to use. The default is printable ASCII, and others only where the rule needs them. */
  readonly alphabet?: CharSet;
}

/**
 * Endless random matches; none for a rule that matches nothing. Every match within the options is equally likely,
 * so most are as long as they may be. Each costs what `unrank` does.
 *
 * @example
 * const [code] = sample(regex('[A-Z]{2}\\d{4}'), { seed: 1 });
 * code.length; // => 6
 */
export function sample(rule: Rule, options: SampleOptions = {}): IterableIterator<string> {
  const { expr, limits } = asRule(rule);
  const { maxStates } = resolveLimits(limits);
  expectOptions(options);
  const { seed, maxLength, alphabet } = options;
  if (!['undefined', 'number', 'string'].includes(typeof seed)) throw wrongType('seed', 'a number or a string', seed);
  if (maxLength !== undefined) expectCount(maxLength, 'maxLength');
  if (alphabet !== undefined) expectCharSet(alphabet, 'alphabet');
  const graph = maxLength === undefined ? graphOf(asRule(rule)) : explore(expr, maxStates, false, maxLength);
  if (graph.length === 0 && example(rule) === undefined) return [].values();

  const strictly = (set: CharSet): CharSet => set.intersect(alphabet ?? PRINTABLE_ASCII);
  const wherePossible = (set: CharSet): CharSet => (strictly(set).size > 0 ? strictly(set) : set);
  for (const narrow of alphabet ? [strictly] : [strictly, wherePossible]) {
    const census = new Census(narrowed(graph, narrow), maxStates);
    const longest = maxLength ?? (topologicalOrder(census.graph) ? Infinity : census.lengthAt(0n)! + EXTRA_LENGTH);
    const count = census.countShorter(longest + 1);
    if (count > 0n)
      return draws(census, drawsBelow(count, seed === undefined ? secureWords() : seededWords(String(seed))));
  }
  throw new HeddleError('INVALID_OPTION', 'No match of the rule fits. Raise maxLength or widen the alphabet.');
}

function narrowed(graph: Graph, narrow: (set: CharSet) => CharSet): Graph {
  const known = new Map<CharSet, CharSet>();
  const edges = graph.flatMap((state) => state.edges);
  for (const { set } of edges) if (!known.has(set)) known.set(set, narrow(set));
  // Edges that become empty must go first, so that what lies behind them is seen to be out of reach.
  return trim(
    graph.map(({ accepts, edges: own }) => ({
      accepts,
      edges: own.map(({ target, set }) => edgeOf(target, known.get(set)!)).filter(({ size }) => size > 0n),
    })),
  );
}

function* draws(census: Census, drawRank: () => bigint): Generator<string> {
  for (;;) yield census.stringAt(drawRank())!;
}
