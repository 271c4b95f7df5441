// Which engine a pattern gets. docs/architecture.md has the same table in words.
import { describe, expect, test } from 'vitest';
import { diagnose, isLinear, LinearRegExp } from '@heddle/core';
import { newPlan, sharedPlan } from '../src/planner/plan-cache.js';
import { RegExpSearch } from '../src/planner/regexp-search.js';

/** The work that brings any small pattern to each stage that it can reach. */
const STAGES = { interpreted: 0, proved: 50_000, compiled: 1e6 };

function engineOf(regexp, length, work) {
  const plan = newPlan(regexp.source, regexp.flags);
  plan.spend(work);
  if (plan.runtimeFor(length, plan.sticky)) return 'runtime';
  return plan.codeFor(0) ? 'code' : 'interpreter';
}

test.each([
  // Each attempt is bounded.
  [/\d{4}-\d\d/, 10_000, 'runtime runtime runtime'],
  // Linear by its paths.
  [/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 18, 'interpreter runtime runtime'],
  [/"[^"]*"/, 100, 'runtime runtime runtime'],
  [/"[^"]*"/, 10_000, 'interpreter runtime runtime'],
  [/^(?:[ \t]*(?:\n|$))+/, 10_000, 'interpreter runtime runtime'],
  [/"(?:[^"\\]|\\.)*"/y, 10_000, 'interpreter runtime runtime'],
  // Quadratic, cubic and exponential.
  [/\s+$/, 100, 'runtime runtime runtime'],
  [/\s+$/, 10_000, 'interpreter interpreter code'],
  [/.*.*=.*/, 9, 'runtime runtime runtime'],
  [/.*.*=.*/, 100, 'interpreter interpreter code'],
  [/^(\w+\s?)*$/, 100, 'interpreter interpreter code'],
  // Generated code can neither read a capture nor read backwards.
  [/(\w+)\s\1/, 10_000, 'interpreter interpreter interpreter'],
  [/(?<=\$\d+)x/, 10_000, 'interpreter interpreter interpreter'],
  // V8 would take seconds to compile the first two.
  [new RegExp(`${'(?:\\b|\\B)'.repeat(26)}xyzw`), 10, 'interpreter interpreter code'],
  [new RegExp('\\p{L}'.repeat(8), 'u'), 10, 'interpreter interpreter code'],
  [/\p{L}{8} \p{L}+ \p{L}+ \p{L}+/u, 10, 'interpreter runtime runtime'],
])('%s on %i characters gets: %s', (regexp, length, engines) => {
  expect(
    Object.values(STAGES)
      .map((work) => engineOf(regexp, length, work))
      .join(' '),
  ).toBe(engines);
});

describe('the stage of a pattern', () => {
  /** The stages that a plan goes through in so many calls. */
  function stagesOf(plan, text, calls) {
    const search = new RegExpSearch(plan);
    return [...new Set(Array.from({ length: calls }, () => (search.exec(text, 0), plan.stage)))];
  }

  test('moves on only as far as the texts need', () => {
    expect(stagesOf(newPlan('^[a-z]+(?:-[a-z]+)*$', ''), 'the-eighteen-chars', 5000)).toEqual([
      'interpreted',
      'proved',
    ]);
    expect(stagesOf(newPlan('^[a-z-]+$', ''), 'the-eighteen-chars', 5000)).toEqual(['interpreted']);
    expect(stagesOf(newPlan('^(?:[a-z]+-?)*$', ''), 'the-eighteen-chars', 5000)).toEqual(Object.keys(STAGES));
  });

  test('moves on at once for a long text', () => {
    expect(stagesOf(newPlan('\\s+$', ''), 'a b '.repeat(100_000), 1)).toEqual(['compiled']);
  });

  test('stays where it is under maxSteps, so that equal calls end alike', () => {
    const regexp = new LinearRegExp('^a+!', '', { maxSteps: 15 });
    const outcome = () => {
      try {
        return regexp.test(`${'a'.repeat(200)}!`);
      } catch (error) {
        return error.code;
      }
    };
    expect(new Set(Array.from({ length: 3000 }, outcome)).size).toBe(1);
  });

  test('reaches a large piece of code over many calls', () => {
    const words = Array.from({ length: 300 }, (_, i) => [...(1e5 + 997 * i).toString(36)].join('+'));
    const plan = newPlan(`(?:${words.join('|')})$`, '');
    plan.spend(1e9);
    plan.runtimeFor(2000);
    let calls = 1;
    for (; !plan.codeFor(2000); calls++) plan.spend(1e9);
    expect(calls).toBeGreaterThan(5);
  });
});

describe('the judge knows the faults of runtimes', () => {
  test('Node 20 is exponential on a negated class under v', () => {
    expect(isLinear('^(?:[^,]*,)+$', 'u')).toBe(true);
    expect(diagnose('^(?:[^,]*,)+$', 'v').verdict).not.toBe('linear');
  });

  test('V8 merges alternatives that begin with K and with the Kelvin sign', () => {
    const regexp = new LinearRegExp('(?:\u212aa|Kb|\u212ac)\\w*', 'i');
    const answers = Array.from({ length: 3000 }, () => ['kb', 'ka', '\u212ac'].map((text) => regexp.test(text)).join());
    expect([...new Set(answers)]).toEqual(['true,false,true']);
  });
});

test('a result that is too long for a string leaves the runtime on the job', () => {
  expect(() => 'a'.repeat(600).replace(new LinearRegExp('a', 'g'), 'x'.repeat(2 ** 20))).toThrow(RangeError);
  expect(sharedPlan('a', 'g').runtimeFor(600)).toBeDefined();
});
