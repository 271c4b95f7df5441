import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import fc from 'fast-check';
import agents from 'top-user-agents';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { LinearRegExp, linearRegExp } from '@heddle/core';
import { parseFlags } from '../src/syntax/flags.js';
import { parseExactly } from '../src/syntax/parse.js';
import { observe } from './observe.js';
import { realPatterns } from './real-patterns.js';
import { isTame } from './regexp-oracle.js';
import { withSwitches } from './strategies.js';
import { longTest } from '../../../test/long.js';

const PROBES = `${String.fromCharCode(...Array(127).keys()).slice(9)}éЖ中`;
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

test("works in ajv's standalone code as an ES module, as the manual shows", () => {
  const regExp = Object.assign((source, flags) => linearRegExp(source, flags), { code: 'linearRegExp' });
  const ajv = new Ajv({ code: { source: true, esm: true, regExp } });
  const code = standaloneCode(ajv, ajv.compile({ type: 'string', pattern: '^(\\w+\\s?)*$' }));
  const module = `import { linearRegExp } from '@heddle/core';\n${code}`;
  const program = `${module}; console.log(validate('Ann Lee'), validate(${JSON.stringify(EVIL)}));`;
  const run = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: 'apps/cli',
    input: program,
    encoding: 'utf8',
  });
  expect(run.stdout + run.stderr).toBe('true false\n');
});

test("works in zod's regex", () => {
  const schema = z.string().regex(new LinearRegExp('^(\\w+\\s?)*$', 'g'));
  expect(['Ann Lee', 'Ann Lee', EVIL].map((text) => schema.safeParse(text).success)).toEqual([true, true, false]);
  expect(schema.safeParse('!').error.issues[0].pattern).toBe('/^(\\w+\\s?)*$/g');
  expect(z.toJSONSchema(schema).pattern).toBe('^(\\w+\\s?)*$');
});

/** A text that is likely to match: a walk through the pattern that ignores its assertions. */
function walk(node, pick) {
  if (node.kind === 'set') return pick([...PROBES].filter((char) => node.set.has(char))) ?? '';
  if (node.kind === 'seq') return node.parts.map((part) => walk(part, pick)).join('');
  if (node.kind === 'or') return walk(pick(node.parts), pick);
  const count =
    node.kind === 'loop' ? Math.min(node.min + pick([0, 1, 2]), node.max, 40) : Number(node.kind === 'capture');
  return Array.from({ length: count }, () => walk(node.body, pick)).join('');
}

longTest('gives native results for the regexes of npm packages, as shipped and without the shortcut', () => {
  const code = readFileSync('node_modules/prismjs/prism.js', 'utf8');
  const draws = fc.sample(fc.nat(), 9973);
  let drawn = 0;
  const pick = (list) => list[draws[drawn++ % draws.length] % list.length];
  const counts = { patterns: 0, matching: 0 };
  realPatterns().forEach(([source, flags], i) => {
    const made = walk(parseExactly(source, parseFlags(flags)).root, pick).slice(0, 80);
    const texts = [made, `${code.slice(17 * i, 17 * i + 20)}${made} ${agents[i % agents.length].slice(0, 40)}`];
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
