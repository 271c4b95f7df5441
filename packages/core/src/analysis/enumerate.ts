import { resolveLimits } from '../engines/dfa/limits.js';
import { asRule, type Rule } from '../rules/rule.js';
import { Census } from './census.js';
import { graphOf } from '../graphs/graph.js';

/**
 * Every match, lazily: shortest first, then by code point.
 *
 * @example
 * [...enumerate(regex('ab?cd?e'))]; // => ['ace', 'abce', 'acde', 'abcde']
 */
export function enumerate(rule: Rule): IterableIterator<string> {
  const checked = asRule(rule);
  return everyString(new Census(graphOf(checked), resolveLimits(checked.limits).maxStates, false));
}

function* everyString(census: Census): Generator<string> {
  for (
    let length = census.lengthAt(0n);
    length !== undefined;
    length = census.lengthAt(census.countShorter(length + 1))
  ) {
    yield* stringsOfLength(census, length);
  }
}

/** Walks depth first, and only into states that can be finished in time. */
function* stringsOfLength(census: Census, length: number): Generator<string> {
  const rows = census.completions(length);
  function* steps(prefix: string, id: number, depth: number): Generator<[prefix: string, id: number]> {
    for (const { start, end, target } of census.runsOf(id)) {
      if (!rows[depth]!.has(target)) continue;
      for (let code = start; code < end; code++) yield [prefix + String.fromCodePoint(code), target];
    }
  }
  const path: Iterator<[prefix: string, id: number]>[] = [[['', 0] as [string, number]].values()];
  while (path.length > 0) {
    const step = path.at(-1)!.next();
    if (step.done) path.pop();
    else if (path.length > length) yield step.value[0];
    else path.push(steps(...step.value, path.length));
  }
}
