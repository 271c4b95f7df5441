// Users have stored what these vectors stand for. Add to them, but never change or remove one.
import { expect, test } from 'vitest';
import { rank, unrank } from '@heddle/core';
import added from './frozen/version-1-added.json' with { type: 'json' };
import frozen from './frozen/version-1.json' with { type: 'json' };
import { fullHost } from './hosts.js';

const host = fullHost(frozen.key);

test.each([...frozen.codes, ...added.codes])('the codes of $spec stay the same', ({ spec, pairs }) => {
  const { encode, decode } = host.codec(spec);
  for (const [value, code] of pairs) expect([encode(value), String(decode(code))]).toEqual([code, String(value)]);
});

test.each(added.bigIds)('the large IDs of $spec stay the same', ({ spec, pairs }) => {
  const { encode, decode } = host.codec(spec);
  for (const [value, code] of pairs) expect([encode(BigInt(value)), decode(code)]).toEqual([code, BigInt(value)]);
});

test.each([...frozen.tokens, ...added.typed])('the tokens of $spec still open', ({ spec, pairs }) => {
  for (const [value, token] of pairs) expect(host.codec(spec).decode(token)).toEqual(value);
});

test.each(frozen.ranks)('the ranks under $spec stay the same', ({ spec, pairs }) => {
  const rule = host.rule(spec);
  for (const [text, place] of pairs)
    expect([rank(rule, text), unrank(rule, BigInt(place))]).toEqual([BigInt(place), text]);
});

test.each(frozen.rules)('the rule $spec keeps its meaning', ({ spec, passes, fails }) => {
  expect([host.rule(spec).test(passes), host.rule(spec).test(fails)]).toEqual([true, false]);
});

test.each([...frozen.transforms, ...added.transforms])(
  'the transform $spec keeps its meaning',
  ({ spec, from, to }) => {
    expect(host.transform(spec)(from)).toBe(to);
  },
);
