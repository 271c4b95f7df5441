import { RegExpParser } from '@eslint-community/regexpp';

/**
 * How many steps a backtracker with no tricks takes to find all the matches, or `Infinity` past a limit. It shares
 * nothing with the product but the parser, and asks the runtime about single characters.
 */
export function countSteps(source, text, limit, flags = '') {
  let steps = 0;
  const [tests, captured] = [new Map(), new Map()];
  /** The length of what a single character or assertion takes at an index, if it matches. */
  const lengthAt = ({ raw }, index) => {
    if (!tests.has(raw)) tests.set(raw, new RegExp(raw, `${flags.replace(/[dgy]/g, '')}y`));
    return Object.assign(tests.get(raw), { lastIndex: index }).exec(text)?.[0].length;
  };
  const folded = (part) => (flags.includes('i') ? part.toUpperCase() : part);

  /** The ends of the ways to match a node, in order of preference. */
  function* ends(node, at, step) {
    if (++steps > limit) throw limit;
    if (node.type === 'Quantifier') {
      yield* repeated(node, at, step);
    } else if (node.type === 'Assertion' && node.alternatives) {
      const found = !anyOf(node, at, node.kind === 'lookbehind' ? -1 : 1).next().done;
      if (found !== node.negate) yield at;
    } else if (node.alternatives) {
      const before = captured.get(node);
      for (const end of anyOf(node, at, step)) {
        captured.set(node, text.substring(at, end));
        yield end;
        captured.set(node, before);
      }
    } else if (node.type === 'Backreference') {
      const again = captured.get(node.resolved) ?? '';
      if (folded(text.substring(at, at + step * again.length)) === folded(again)) yield at + step * again.length;
    } else if (node.type === 'Assertion') {
      if (lengthAt(node, at) === 0) yield at;
    } else if (at + step >= 0) {
      const length = lengthAt(node, Math.min(at, at + step));
      if (length !== undefined) yield at + step * length;
    }
  }

  function* anyOf({ alternatives }, at, step) {
    for (const { elements } of alternatives) yield* inOrder(step > 0 ? elements : elements.toReversed(), at, step);
  }

  function* inOrder([first, ...rest], at, step) {
    if (!first) yield at;
    else for (const end of ends(first, at, step)) yield* inOrder(rest, end, step);
  }

  /** With a stack of its own, since a loop may go round thousands of times. */
  function* repeated({ element, min, max, greedy }, from, step) {
    const stack = [{ at: from }];
    while (stack.length > 0) {
      const [top, count] = [stack.at(-1), stack.length - 1];
      if (!top.rounds && !greedy && count >= min) yield top.at;
      top.rounds ??= count < max ? ends(element, top.at, step) : [].values();
      const { done, value } = top.rounds.next();
      if (!done && (value !== top.at || count < min)) stack.push({ at: value });
      if (!done) continue;
      stack.pop();
      if (greedy && count >= min) yield top.at;
    }
  }

  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
  try {
    const afterFailure = flags.includes('y') ? Infinity : 0;
    for (let at = 0; at <= text.length; captured.clear())
      at = Math.max(ends(pattern, at, 1).next().value ?? afterFailure, at + 1);
    return steps;
  } catch (error) {
    if (error === limit) return Infinity;
    throw error;
  }
}
