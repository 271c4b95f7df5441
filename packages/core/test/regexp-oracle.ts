import fc from 'fast-check';
import { countSteps } from './plain-backtracker.js';

const QUANTIFIERS = ['*', '*', '+', '?', '{2}', '{0,2}', '{1,3}', '{2,}', '{0}', '{1}'];
/**
 * Node 20 is the oracle, but it can crash on a backreference inside a lookbehind, and misread a pair after one. Only fixed
 * cases have those.
 */
const UPSETS_ORACLE = /\(\?<[=!].*\\[1-9k]|\\\d[\ud800-\udbff]/;

/** Random patterns with groups, every quantifier and every lookaround. */
export function regexpOf(atoms, depth = 4, quantifiers = QUANTIFIERS) {
  const quantifier = fc.constantFrom(...quantifiers.flatMap((times) => [times, `${times}?`]));
  const level = (left) => {
    const atom = fc.constantFrom(...atoms);
    const leaf = fc.oneof(
      { weight: 4, arbitrary: atom },
      { weight: 3, arbitrary: fc.tuple(atom, quantifier).map((parts) => parts.join('')) },
      fc.constantFrom('', '^', '$', '\\b', '\\B'),
    );
    if (left === 0) return leaf;
    const inner = level(left - 1);
    const body = fc.array(inner, { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|'));
    const group = fc.tuple(fc.constantFrom('(', '(', '(?:'), body).map(([open, inside]) => `${open}${inside})`);
    const look = fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), body).map(([sign, inside]) => `(?${sign}${inside})`);
    return fc.oneof(
      leaf,
      { weight: 4, arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')) },
      { weight: 3, arbitrary: fc.tuple(group, quantifier).map((parts) => parts.join('')) },
      group,
      { weight: 2, arbitrary: look },
    );
  };
  return level(depth)
    .filter((source) => !UPSETS_ORACLE.test(source))
    .map((source) => source.replace(/\((?!\?)/, (open, index) => (index % 2 ? '(?<x>' : open)));
}

/** Whether the runtime takes a pattern. */
export function isValid(source, flags) {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/** Whether a plain backtracker, and so the oracle, gets through a text in good time. */
export function isTame(source, flags, text) {
  // Node 20 can loop for ever on an empty match before a pair, under this flag.
  if (flags.includes('v') && /[\ud800-\udbff]/.test(text)) return false;
  return countSteps(source, text, 50_000, flags.replace('y', '')) < Infinity;
}
