import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterEmptyRounds, afterRound, between, interval, ledger, NO_LOOP, union } from '../src/engines/nfa/counts.js';

const MAX = 120;
const upTo = (count) => [...Array(count + 1).keys()];

/** A few registers, each a set of counts beside the plain set of `count,outer` that it stands for. */
function play(moves, isNested) {
  const registers = [undefined, undefined, undefined];
  let sawBits = false;
  for (const [kind, to, from, width, outer] of moves) {
    const [own, other] = [registers[to], registers[from]];
    const mapped = (change) => new Set([...own.plain].flatMap((pair) => change(...pair.split(',').map(Number))));
    const joined = (added) => {
      const counts = own ? union(own.counts, added.counts) : added.counts;
      const plain = new Set([...(own?.plain ?? []), ...added.plain]);
      if (own && plain.size > own.plain.size) expect(counts).not.toBe(own.counts);
      return { counts, plain };
    };
    if (kind === 'open') {
      const counts = interval(MAX - width, MAX, isNested ? interval(outer, outer, NO_LOOP, 3) : NO_LOOP, MAX);
      registers[to] = joined({ counts, plain: new Set(upTo(width).map((i) => `${MAX - i},${isNested ? outer : 0}`)) });
    } else if (kind === 'union' && other) {
      registers[to] = joined(other);
    } else if (kind === 'round' && own) {
      const counts = afterRound(own.counts);
      registers[to] = counts && { counts, plain: mapped((count, rest) => (count > 0 ? `${count - 1},${rest}` : [])) };
    } else if (kind === 'empty' && own) {
      const plain = mapped((count, rest) => upTo(count).map((lower) => `${lower},${rest}`));
      registers[to] = { counts: afterEmptyRounds(own.counts), plain };
    }
    sawBits ||= registers[to]?.counts.bits !== undefined;
  }
  for (const { counts, plain } of registers.filter(Boolean)) {
    const members = upTo(MAX + 1).flatMap((count) => {
      const outer = between(counts, count, count);
      if (!isNested) return outer ? `${count},0` : [];
      return upTo(3).flatMap((rest) => (outer && between(outer, rest, rest) ? `${count},${rest}` : []));
    });
    expect(new Set(members)).toEqual(plain);
  }
  return sawBits;
}

test('counting sets hold what plain sets do, as intervals, as bits and inside each other', () => {
  const kinds = fc.constantFrom(...Array(40).fill('round'), ...Array(14).fill('open'), 'union', 'union');
  const move = fc.tuple(kinds, fc.nat(2), fc.nat(2), fc.constantFrom(0, 0, 0, 0, 1, 5), fc.nat(3));
  const last = fc.tuple(fc.constantFrom('empty', 'union'), fc.nat(2), fc.nat(2));
  fc.assert(
    fc.property(fc.array(move, { minLength: 500, maxLength: 600 }), last, fc.boolean(), (moves, end, isNested) => {
      play([...moves, end], isNested);
    }),
    { numRuns: 30, endOnFailure: true },
  );
  const scattered = upTo(50).flatMap((i) => [
    ['open', i % 2, 0, 0],
    ...Array(2)
      .fill([
        ['round', 0],
        ['round', 1],
      ])
      .flat(),
  ]);
  expect(play([...scattered, ['union', 0, 1], ['round', 0], ['union', 0, 1]], false)).toBe(true);
});

test.each([1, 2, 3, 7])('a loop that begins anew every %i rounds costs a few steps for each', (period) => {
  const [count, rounds] = [1000, 20_000];
  const fresh = interval(count, count, NO_LOOP, count);
  ledger.steps = 0;
  for (let round = 1, counts = fresh; round <= rounds; round++) {
    counts = afterRound(counts);
    if (round % period === 0) counts = union(counts, fresh);
  }
  expect(ledger.steps / rounds).toBeLessThan(4);
});
