// The one judge of what a runtime's engine may be given. A wrong answer here is a security hole.
import { isAnchored, loopNode, mayBeEmpty, nodesIn, type Node } from '../../syntax/tree.js';
import { loadOf } from './ambiguity.js';
import { compileCostOf } from './compile-cost.js';
import { workOf } from './path-count.js';
import { pathGraphOf } from './path-graph.js';
import { mayCrash, mayFlipClasses, mayLoseMatches, type Runtime } from './runtimes.js';

/** An attempt that takes at most this many steps, and four for each node, counts as constant work. */
const FEW_STEPS = 1000;
/** On a short text, any pattern may take this many steps beyond its size times the text's: about a tenth of a millisecond. */
const FREE_STEPS = 65_536;
/** The runtime compiles a pattern whole. Within these bounds, that takes it at most some tens of milliseconds. */
const MAX_NODES = 5000;
const MAX_COMPILE_COST = 150_000;

/** A pattern as the runtime would get it. */
export interface Subject {
  readonly root: Node;
  /** Under `y`, the verdict holds only for searches that each begin where the last match ended. */
  readonly flags: string;
  /** The user's own spelling, if the runtime gets that even where `isMisread` says that it should not. */
  readonly source?: string | undefined;
}

/** What is proved of a plain backtracker's work on a pattern. */
export interface Verdict {
  /** Whether finding all the matches in any text takes time in proportion to the text. */
  readonly isLinear: boolean;
  /** The longest text that the runtime may have, or -1. */
  readonly safeLength: number;
}

const UNPROVED: Verdict = { isLinear: false, safeLength: -1 };

/**
 * Says up to which length a text may go to a runtime's engine.
 *
 * @param proof - By its `shape` a pattern is judged in microseconds. Following its `paths` takes up to some milliseconds,
 * and proves much more.
 */
export function judge({ root, flags, source = '' }: Subject, runtime: Runtime, proof: 'shape' | 'paths'): Verdict {
  const nodes = nodesIn(root);
  if (nodes.some(isBeyondRuntime) || compileCostOf(root) > MAX_COMPILE_COST + 8 * nodes.length) return UNPROVED;
  const byShape = judgeShape(root, nodes, runtime);
  if (nodes.length > MAX_NODES) return { ...byShape, safeLength: -1 };
  if (proof === 'shape' || byShape.isLinear || mayFlipClasses(source, flags)) return byShape;
  const byPaths = judgePaths(root, flags.includes('y'), runtime);
  return byPaths.isLinear || byPaths.safeLength > byShape.safeLength ? byPaths : byShape;
}

const isBeyondRuntime = (node: Node): boolean =>
  node.kind === 'condition' || node.kind === 'opaque' || mayCrash(node) || mayLoseMatches(node);

/** This proof assumes that every character fits every class. */
function judgeShape(root: Node, nodes: readonly Node[], { maxRounds }: Runtime): Verdict {
  const { steps } = workOf(root, Infinity);
  if (steps <= FEW_STEPS + 4 * nodes.length) {
    const repeatsGroup = nodes.some((node) => node.kind === 'loop' && node.max > 1 && node.body.kind !== 'set');
    return { isLinear: true, safeLength: repeatsGroup ? Math.floor(maxRounds / steps) : Infinity };
  }
  const anchored = isAnchored(root);
  const isSafe = (length: number): boolean =>
    (anchored ? 1 : length + 1) * workOf(root, length).steps <=
    Math.min(FREE_STEPS + 2 * nodes.length * length, maxRounds);
  // The lengths that are tried are the squares, by bisection.
  let side = 0;
  for (let step = 16; step >= 1; step /= 2) if (isSafe((side + step) ** 2)) side += step;
  return { isLinear: false, safeLength: side > 0 ? side ** 2 : -1 };
}

function judgePaths(root: Node, isSticky: boolean, { maxRounds }: Runtime): Verdict {
  const graph = pathGraphOf(root);
  if (!graph) return UNPROVED;
  // Under `y` each attempt begins where the last match ended, so all of them together are one attempt at a loop.
  const chain = isSticky && !mayBeEmpty(root) ? pathGraphOf(loopNode(root, 0, Infinity)) : undefined;
  const search = loadOf(graph, true) ?? (chain && loadOf(chain, false));
  if (search) return { isLinear: true, safeLength: Math.floor(maxRounds / search.rounds) };
  // If each attempt is linear, all of them together are quadratic.
  const attempt = loadOf(graph, false);
  return attempt
    ? { isLinear: false, safeLength: Math.floor(Math.sqrt((2 * FREE_STEPS) / attempt.steps)) - 2 }
    : UNPROVED;
}
