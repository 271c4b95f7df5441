// Short patterns and texts that are made to hurt, at random and by mutation. A case is plain JSON.

const MAX_SOURCE = 100;
export const TEXT_LENGTH = 100_000;
export const USES = ['rule', 'contains', 'check', 'regexp', 'finder', 'fold', 'rules', 'list', 'stream', 'rule stream'];
const ATOMS = String.raw`a a a b . . [ab] [^b] \w \w \s \W (?:a|aa) (?:a|aaa) (?:.|..) (?:|a) 😀 \p{L} c`.split(' ');
const ASSERTIONS = String.raw`^ $ $ \b \B`.split(' ');
const COUNTS = [2, 3, 7, 30, 100, 300, 1000, 9999, 50_000];
const UNITS = [...'aaaabb c!\n😀', 'ab', 'aab', 'word '];

/** A source of random choices, the same for the same seed. */
export function randomOf(seed) {
  let state = seed >>> 0;
  const below = (bound) => {
    state = (state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return ((Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % bound) >>> 0;
  };
  return { below, pick: (list) => list[below(list.length)] };
}

function quantifier({ below, pick }, mayCount) {
  const count = pick(COUNTS);
  const counted = [`{${count}}`, `{1,${count}}`, `{0,${count}}`, `{${count},}`, `{${count},${count + pick(COUNTS)}}`];
  return pick(mayCount && below(3) ? counted : ['*', '+', '?', '*']) + (below(4) ? '' : '?');
}

/** `counts` is how many may still lie inside each other. Rules get no backreferences and no long lookbehinds. */
function pattern(random, depth, counts, isRule) {
  const { below, pick } = random;
  const part = () => {
    const times = below(3) ? quantifier(random, counts > 0) : '';
    const inner = () =>
      Array.from({ length: pick([1, 1, 2, 2, 3]) }, () =>
        pattern(random, depth - 1, counts - /\d/.test(times), isRule),
      ).join('|');
    const kind = below(depth > 0 ? 12 : 6);
    if (kind === 0) return pick(ASSERTIONS);
    if (kind === 1 && !isRule && below(4) === 0) return `\\1${times}`;
    if (kind < 6) return pick(ATOMS) + times;
    if (kind < 10) return `${pick(['(', '(?:'])}${inner()})${times}`;
    return `(?${pick(isRule ? ['=', '!'] : ['=', '!', '<=', '<!'])}${pattern(random, depth - 1, counts, isRule)})`;
  };
  return Array.from({ length: 1 + below(3) }, part).join('');
}

const isForRules = (use) => !['regexp', 'list', 'stream'].includes(use);

function sourceFor(random, use) {
  for (;;) {
    const source = pattern(random, 1 + random.below(3), random.pick([1, 1, 1, 2, 3]), isForRules(use));
    if (source.length <= MAX_SOURCE) return source;
  }
}

const flagsOf = ({ pick }) =>
  pick(['', '', 'i']) + pick(['', '', 'm']) + pick(['', 's']) + pick(['', 'u', 'v']) + pick(['', '', '', 'd', 'y']);

const textRecipe = ({ below, pick }) => ({
  units: Array.from({ length: 1 + below(3) }, () => pick(UNITS)),
  seed: below(2) * below(1e6),
  end: pick(['', '!', 'c', 'b', '\n']),
});

/** The units in turn, or at random if the recipe has a seed. */
export function textOf({ units, seed, end }) {
  const { pick } = randomOf(seed);
  const pieces = [];
  for (let length = 0; length < TEXT_LENGTH; length += pieces.at(-1).length)
    pieces.push(seed ? pick(units) : units[pieces.length % units.length]);
  return pieces.join('') + end;
}

export function randomCase(random) {
  const use = random.pick(USES);
  return {
    use,
    source: sourceFor(random, use),
    flags: flagsOf(random),
    text: textRecipe(random),
    chunk: random.pick([1, 4, 64]),
  };
}

/** A case with one thing changed. */
export function mutated(random, old) {
  const { below, pick } = random;
  const replaceOne = (regexp, make) => {
    const found = old.source.match(regexp) && pick([...old.source.matchAll(regexp)]);
    return found
      ? old.source.slice(0, found.index) + make() + old.source.slice(found.index + found[0].length)
      : old.source;
  };
  const changes = [
    () => ({ text: textRecipe(random) }),
    () => ({ use: pick(USES), chunk: pick([1, 4, 64]) }),
    () => ({ flags: flagsOf(random) }),
    () => ({ source: replaceOne(/\{[\d,]+\}\??/g, () => quantifier(random, true)) }),
    () => ({
      source: replaceOne(/(?<![\\[^a])[ab.]/g, () => `(?:${pattern(random, below(2), 0, true)}|${pick(ATOMS)})`),
    }),
    () => ({ source: old.source + pattern(random, 1, 1, isForRules(old.use)) }),
    () => ({ source: `${pattern(random, 1, 1, isForRules(old.use))}${pick(['', '|'])}${old.source}` }),
  ];
  const next = { ...old, ...pick(changes)() };
  return next.source.length <= MAX_SOURCE ? next : mutated(random, old);
}

/** Whether a pattern has a backreference, or a count inside a count. */
export function mayReachLimit(source) {
  const open = [false];
  for (const [token] of source.matchAll(/\\p\{L\}|\\.|\)\{|[(){]/g)) {
    if (token === '\\1') return true;
    if (token === '(') open.push(false);
    const hasCount = token[0] === ')' && open.pop();
    if (hasCount && token === '){') return true;
    if (hasCount || token === '{' || token === '){') open[open.length - 1] = true;
  }
  return false;
}
