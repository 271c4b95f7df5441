import { mapNodes, nodesIn, type Loop, type Syntax } from '../syntax/tree.js';
import { guessesFor, isLong } from './guesses.js';
import { PlainBacktracker } from './plain-backtracker.js';
import { slowText, type SlowExample } from './slow-text.js';

/** How the time grows with the length of the text. `polynomial` is cubic or worse. */
export type Growth = 'quadratic' | 'polynomial' | 'exponential';

/** A text whose steps have been counted, and have grown faster than its length. */
export interface Finding {
  readonly growth: Growth;
  readonly example: SlowExample;
  /** The loops that read the repeated text, up to the last that takes a large share of the work. */
  readonly loops: readonly Loop[];
}

/** The steps for a text with so many repeats. */
interface Point {
  readonly times: number;
  readonly steps: number;
}

/** What the whole search may spend, in steps. Once it has found something, it looks for worse for a shorter time. */
const EFFORT = { toFind: 500_000, toWorsen: 150_000, perGuess: 300 };
/** A first look at a guess stops after so many steps. A measurement goes on until it has `enough`, and never past `most`. */
const STEPS = { glance: 10_000, enough: 30_000, most: 400_000 };
const MAX_TIMES = 1024;
/** A count that allows more rounds than this, beyond those it needs, is large. */
const MANY_ROUNDS = 16;
/** Growth that counts alone cause comes to an end. It is slow only if it gets this far first. */
const BOUNDED_STEPS = 5_000_000;
/** Exponents. Lower terms still show at these lengths, so a square may measure less than 2. */
const DEGREE = { suspect: 1.35, quadratic: 1.7, polynomial: 2.5, suspectWorse: 2.2 };

const degreeOf = (short: Point, long: Point): number =>
  Math.log(long.steps / short.steps) / Math.log(long.times / short.times);

/** The worst slow text that a bounded, deterministic search can confirm. */
export function findSlowText(syntax: Syntax, flags: string): Finding | undefined {
  const nodes = nodesIn(syntax.root);
  const hasBackreferences = nodes.some(({ kind }) => kind === 'backreference');
  // On short texts, `a{0,1000}$` looks quadratic. It is not, and with its count lowered that shows at once.
  const hasLargeCount = nodes.some(
    (node) => node.kind === 'loop' && node.max < Infinity && node.max - node.min > MANY_ROUNDS,
  );
  const root = mapNodes(syntax.root, (node) =>
    node.kind === 'loop' && node.max < Infinity ? { ...node, max: Math.min(node.max, node.min + MANY_ROUNDS) } : node,
  );
  const lowered = { ...syntax, root };
  let effort = EFFORT.toFind;

  function count(own: Syntax, example: SlowExample, times: number, limit: number, rounds?: Map<Loop, number>): Point {
    const backtracker = new PlainBacktracker(own, hasBackreferences, slowText(example, times), limit);
    backtracker.rounds = rounds;
    const { steps } = backtracker.search(flags);
    effort -= steps;
    return { times, steps };
  }

  /** A rough degree. The text may be so slow that it cannot be told. */
  function glance(example: SlowExample): number {
    const short = count(lowered, example, 12, STEPS.glance);
    const long = short.steps > STEPS.glance ? short : count(lowered, example, 24, 2 * STEPS.glance);
    return short === long || long.steps > 2 * STEPS.glance ? Infinity : degreeOf(short, long);
  }

  /** The steps for longer and longer texts. If the first two are past the limit, nothing shows. */
  function measure(own: Syntax, example: SlowExample): Point[] {
    const points: Point[] = [];
    for (let times = 1; times <= MAX_TIMES; times += times < 4 ? 1 : times < 32 ? 2 : times) {
      const point = count(own, example, times, STEPS.most);
      if (point.steps > STEPS.most && points.length > 1) break;
      const isEnough = points.push(point) > 3 && point.steps > STEPS.enough;
      // A large pattern takes many steps for each character, and its square shows late.
      if (isEnough && degreeOf(points.at(-2)!, point) >= DEGREE.quadratic) break;
    }
    return points;
  }

  function growthOf(example: SlowExample, points: readonly Point[]): Growth | undefined {
    const degree = (own: readonly Point[]): number => degreeOf(own.at(-2)!, own.at(-1)!);
    if (degree(points) < DEGREE.quadratic) return undefined;
    if (degree(points) < DEGREE.polynomial)
      return hasLargeCount && degree(measure(lowered, example)) < DEGREE.quadratic ? undefined : 'quadratic';
    // In exponential growth each further repeat multiplies the steps alike, where in a polynomial the factor fades.
    const rate = (i: number): number =>
      Math.log(points[i]!.steps / points[i - 1]!.steps) / (points[i]!.times - points[i - 1]!.times);
    return rate(points.length - 1) > 0.88 * rate(Math.max(Math.floor(0.6 * points.length), 1))
      ? 'exponential'
      : 'polynomial';
  }

  function loopsOf(example: SlowExample, times: number): Loop[] {
    const rounds = new Map<Loop, number>();
    count(syntax, example, times, STEPS.most, rounds);
    const long = [...rounds].filter(([loop]) => isLong(loop));
    const most = Math.max(...long.map(([, own]) => own));
    const last = Math.max(...long.map(([{ place }, own]) => (own >= most / 4 ? place!.index : 0)));
    return long.flatMap(([loop, own]) => (own >= Math.min(times, most) && loop.place!.index <= last ? loop : []));
  }

  let worst: Finding | undefined;
  const seen = new Set<string>();
  for (const example of guessesFor(syntax.root)) {
    if ((effort -= EFFORT.perGuess) < 0 || worst?.growth === 'exponential') break;
    if (seen.size === seen.add(JSON.stringify(example)).size) continue;
    if (glance(example) < (!worst ? DEGREE.suspect : worst.growth === 'quadratic' ? DEGREE.suspectWorse : Infinity))
      continue;
    const points = measure(syntax, example);
    const growth = growthOf(example, points);
    if (!growth || (worst && (growth === 'quadratic' || growth === worst.growth))) continue;
    const { times } = points.at(-2)!;
    const loops = loopsOf(example, times);
    const goesFar = (factor: number): boolean =>
      count(syntax, example, factor * times, BOUNDED_STEPS).steps > BOUNDED_STEPS;
    if (loops.every(({ max }) => max < Infinity) && ![2, 8].some(goesFar)) continue;
    if (!worst) effort = EFFORT.toWorsen;
    worst = { growth, example, loops };
  }
  return worst;
}
