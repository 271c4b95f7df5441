import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import agents from 'top-user-agents';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { LinearRegExp, linearRegExp } from '@heddle/core';
import { observe } from './observe.js';
import { realPatterns } from './real-patterns.js';
import { isTame, withSwitches } from './regexp-oracle.js';

const EVIL = `${'a'.repeat(5000)}!`;

test("works as ajv's code.regExp", () => {
  const schema = {
    type: 'object',
    properties: { name: { type: 'string', pattern: '^(\\w+\\s?)*$' }, code: { type: 'string', pattern: '^\\d+$' } },
    patternProperties: { '^x-(a+)+$': { type: 'number' } },
  };
  const validate = new Ajv({ code: { regExp: linearRegExp } }).compile(schema);
  const values = [
    { name: 'Ann Lee', code: '1' },
    { name: EVIL },
    { code: 'Ann' },
    { 'x-aa': '' },
    { [`x-${EVIL}`]: '' },
  ];
  expect(values.map((value) => validate(value))).toEqual([true, false, false, false, true]);
});

test("works in zod's regex", () => {
  const schema = z.string().regex(new LinearRegExp('^(\\w+\\s?)*$', 'g'));
  expect(['Ann Lee', 'Ann Lee', EVIL].map((text) => schema.safeParse(text).success)).toEqual([true, true, false]);
  expect(schema.safeParse('!').error.issues[0].pattern).toBe('/^(\\w+\\s?)*$/g');
  expect(z.toJSONSchema(schema).pattern).toBe('^(\\w+\\s?)*$');
});

/** Texts that are likely to match, where fast-check can make them. */
function samplesOf(source) {
  try {
    return fc.sample(
      fc.stringMatching(new RegExp(source.replace(/\\b|\(\?<?[=!][^()]*\)/g, '')), { size: 'xsmall' }),
      2,
    );
  } catch {
    return [];
  }
}

test('gives native results for the regexes of npm packages, as shipped and without the shortcut', () => {
  const code = readFileSync('node_modules/prismjs/prism.js', 'utf8');
  const counts = { patterns: 0, matching: 0 };
  realPatterns().forEach(([source, flags], i) => {
    const made = source.length < 200 ? samplesOf(source).map((text) => text.slice(0, 80)) : [];
    const texts = [...made, agents[i % agents.length], code.slice(17 * i, 17 * i + 60)];
    counts.patterns++;
    if (texts.some((text) => new LinearRegExp(source, flags).test(text))) counts.matching++;
    for (const text of texts.filter((one) => isTame(source, flags, one))) {
      const expected = observe(RegExp, source, flags, text);
      for (const shortcut of ['auto', 'off'])
        expect(
          withSwitches({ shortcut }, () => observe(LinearRegExp, source, flags, text)),
          source,
        ).toBe(expected);
    }
  });
  expect(counts.patterns).toBeGreaterThan(2000);
  expect(counts.matching).toBeGreaterThan(1200);
});
