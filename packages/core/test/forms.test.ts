import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Ajv } from 'ajv';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { base64 } from '@heddle/codec';
import * as core from '@heddle/core';
import * as formats from '@heddle/formats';
import { glob } from '@heddle/glob';
import { decimal, integer, ipv4 } from '@heddle/numeric';
import { script } from '@heddle/unicode';
import { ISSUE_CODES } from '../src/messages/format-english.js';
import { errorOf } from '../../../test/arbitraries.js';
import { fullHost } from '../../../test/hosts.js';
import { tableIssues } from '../../../test/table-issues.js';

const { allOf, anyOf, DIGIT, fields, length, literal, not, optional, regex, repeat, sequence, withMessages } = core;
const manual = readFileSync('docs/forms.md', 'utf8');
const host = fullHost();
const signUp = fields({
  email: formats.email(),
  pin: allOf(length({ min: 4 }), core.only(DIGIT)),
  nick: optional(length({ max: 3 })),
});
const summary = ({ issues }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

describe('fields', () => {
  test.each([
    [{ email: 'a@b', pin: 1234, other: [] }, []],
    [{ email: null, pin: '', nick: null }, ['email required', 'pin required']],
    [{ email: ['a@b'], pin: 1.5, nick: true }, ['email type', 'pin length', 'pin only', 'nick length']],
    [{ email: 'a@b', pin: NaN }, ['pin type']],
    [[], [' type']],
  ])('judges %j', (value, expected) => {
    expect([summary(signUp.check(value)), signUp.test(value)]).toEqual([expected, expected.length === 0]);
  });

  test('nests, and takes any key as an ordinary one', () => {
    const odd = host.fields(JSON.parse('{"__proto__":{"literal":"a"},"constructor":{"optional":{"literal":"b"}}}'));
    const form = fields({ inner: odd });
    expect([summary(form.check({ inner: {} })), summary(form.check({}))]).toEqual([
      ['inner.__proto__ required'],
      ['inner required'],
    ]);
    expect(odd.test(JSON.parse('{"__proto__":"a","constructor":"b"}'))).toBe(true);
    expect(Object.keys(core.toJsonSchema(odd).properties)).toEqual(['__proto__', 'constructor']);
  });

  test('a bad spec is named by its path', () => {
    expect(errorOf(() => host.fields({ a: 'email', b: { optional: { lenght: {} } } })).message).toMatch(
      /^At \$\.b\.optional: .*"length"/,
    );
    expect(errorOf(() => host.fields({ b: { regex: 'a', optional: true } })).message).toContain(
      'Put the whole spec inside',
    );
  });

  test("works as react-hook-form's resolver", async () => {
    const resolve = (values) =>
      standardSchemaResolver(signUp)(values, undefined, { fields: {}, shouldUseNativeValidation: false });
    expect(await resolve({ email: 'a@b', pin: '1234' })).toEqual({ values: { email: 'a@b', pin: '1234' }, errors: {} });
    expect((await resolve({ pin: '12' })).errors).toMatchObject({
      email: { message: 'is required' },
      pin: { message: 'must be at least 4 characters long' },
    });
  });

  test('is a Standard JSON Schema that ajv reads alike', () => {
    const validate = new Ajv().compile(signUp['~standard'].jsonSchema.input({ target: 'draft-07' }));
    const values = ['', 'a@b'].flatMap((email) =>
      [undefined, '', '1234'].flatMap((pin) => [undefined, '', 'long'].map((nick) => ({ email, pin, nick }))),
    );
    expect(values.map((value) => validate(value))).toEqual(values.map(signUp.test));
    expect(errorOf(() => core.toJsonSchema(fields({ a: core.unique() }))).code).toBe('UNSUPPORTED');
    expect(errorOf(() => literal('a')['~standard'].jsonSchema.output({ target: 'draft-03' })).code).toBe('UNSUPPORTED');
  });
});

test("a rule goes into zod and valibot by the manual's recipe", () => {
  const [inZod, inValibot] = runInThisContext(
    `(z, v) => { ${/export (const inZod[^]*?)```/.exec(manual)[1].replace(/export |: Check/g, '')}; return [inZod, inValibot]; }`,
  )(z, v);
  const results = (pin) => [
    z.object({ pin: inZod(regex('\\d+')) }).safeParse({ pin }).error?.issues,
    v.safeParse(v.object({ pin: inValibot(regex('\\d+')) }), { pin }).issues,
  ];
  expect(results('1')).toEqual([undefined, undefined]);
  for (const issues of results('1x')) expect(issues).toMatchObject([{ message: 'expected a digit, but found "x"' }]);
});

test('every code can be translated, leaving no English, and is in the manual', async () => {
  const hard = core.withLimits(allOf(regex('[ab]*a[ab]{12}'), regex('[ab]*b[ab]{12}')), { maxStates: 9 });
  const failing = [
    ...[
      regex('\\d'),
      regex('ab'),
      anyOf(),
      sequence(hard),
      literal('b'),
      core.oneOf(['b']),
      core.only(DIGIT),
      length({ min: 2 }),
    ],
    ...[
      core.atLeast(1, DIGIT),
      core.atMost(0, core.LETTER),
      core.startsWith('b'),
      core.endsWith('b'),
      core.contains('b'),
      core.near('xyz', 1),
    ],
    ...[
      core.balanced([['a', 'b']]),
      regex('(?=.*bc).*'),
      regex('(?=.*b)(?=.*c).*'),
      anyOf(literal('b'), literal('c')),
      not('a'),
    ],
    ...[
      core.satisfies(() => false, 'no'),
      script('Greek'),
      host.rule('isNumeric'),
      integer(),
      decimal(),
      ipv4(),
      core.unique(),
    ],
    ...['boolean', 'url', 'iban', 'phone'].map((name) => formats[name]()),
    core.withValue(literal('a'), () => undefined),
    ...['uri', 'uuid', 'ipv6', 'luhn', 'date', 'time', 'dateTime', 'email', 'hostname'].map((name) => formats[name]()),
  ];
  const values = { ...failing.map((check) => (/^(unique|hostname)/.test(String(check)) ? 'aa_' : 'a')), list: [] };
  const russian = Object.fromEntries(ISSUE_CODES.map((code) => [code, ({ index }) => `ошибка у знака ${index}`]));
  const more = { tags: core.list(literal('a'), { max: 1, distinct: true }), low: integer(), high: integer() };
  const where = [
    { field: 'low', equals: 'high' },
    { field: 'low', above: 'high' },
  ];
  const form = fields({ ...failing, ...more, list: literal('a'), absent: literal('a') }, { convert: true, where });
  const { issues } = withMessages(form, russian).check({ ...values, tags: ['a', 'a'], low: 1, high: 2 });
  issues.push(...(await tableIssues(russian)));
  expect(issues.map(({ code }) => code).sort()).toEqual(ISSUE_CODES.toSorted());
  expect(issues.filter(({ message }) => /[a-z]/i.test(message))).toEqual([]);
  for (const { code, params } of issues) {
    expect(JSON.parse(JSON.stringify(params))).toStrictEqual(params);
    const row = manual
      .split('## Messages')[1]
      .split('\n')
      .find((line) => line.split('|')[1]?.includes(`\`${code}\``));
    for (const name of Object.keys(params)) expect(row, code).toContain(`\`${name}\``);
  }
  expect(errorOf(() => withMessages(literal('a'), { requierd: '' })).code).toBe('INVALID_OPTION');
});

test('a label wins over messages, and inner messages over outer ones', () => {
  const parts = [literal('a').label('label'), withMessages(literal('a'), { literal: 'inner' }), literal('a')];
  expect(
    withMessages(allOf(...parts), { literal: 'outer' })
      .check('b')
      .issues.map(({ message }) => message),
  ).toEqual(['label', 'inner', 'outer']);
});

test.each([
  ['31.13.2020', 'month', 4],
  ['31.x', 'month', 3],
  ['31.1', 'month', 4],
  ['32.12.2020', 'day', 1],
  ['31.12x', 'expected ".", but found "x"', 5],
  ['31.12.2020,01.00', 'month', 15],
])('a label on a part is reported for %s', (text, message, index) => {
  const number = (max, name) => integer({ min: 1, max, width: 2 }).label(name);
  const day = sequence(number(31, 'day'), '.', number(12, 'month'), '.', regex('\\d{4}'));
  expect(sequence(day, repeat(sequence(',', day))).check(text).issues).toMatchObject([{ message, index }]);
});

test('methods work when detached', () => {
  const { test: passes, check, label, status, next } = regex('a');
  const { find, count, replace } = core.finder(/a/);
  const { encode } = base64;
  expect([passes('a'), check('a').ok, label('x').test('a'), status(''), String(next(''))]).toEqual([
    true,
    true,
    true,
    'partial',
    '[a]',
  ]);
  expect([find('ba').start, count('aa'), replace('a', 'b'), encode(Uint8Array.of(0))]).toEqual([1, 2, 'b', 'AA==']);
  expect(['a', 'b'].map(core.keywords(['a']).test)).toEqual([true, false]);
});

test('a check prints as its call, so ajv tells two rules apart', () => {
  expect(
    [
      allOf(regex(/a/i), not('b')).label('x'),
      optional(glob('*', { dot: true })),
      integer({ max: 9n }),
      fields({ a: core.only(DIGIT) }),
    ].map(String),
  ).toEqual([
    'allOf(regex("a", "i"), not("b")).label("x")',
    'optional(glob("*", { dot: true }))',
    'integer({ max: 9n })',
    'fields({ a: only(charClass("[0-9]")) })',
  ]);
  expect(String(core.satisfies(() => true, 'x'))).not.toBe(String(core.satisfies(() => false, 'x')));
  const regExp = Object.assign((source) => core.contains(regex(source)), { code: '' });
  const validate = new Ajv({ code: { regExp } }).compile({
    type: 'array',
    items: [
      { type: 'string', pattern: '^a$' },
      { type: 'string', pattern: '^b$' },
    ],
    minItems: 2,
    maxItems: 2,
  });
  expect([validate(['a', 'b']), validate(['a', 'a'])]).toEqual([true, false]);
});

test.each([Map, URLSearchParams, Headers])('fields does not take a %o for an empty object', (Collection) => {
  const form = core.fields({ zip: core.optional(core.regex('\\d{5}')) });
  const value = new Collection([['zip', 'wrong']]);
  expect([form.test(value), form.check(value).issues[0].code]).toEqual([false, 'type']);
});

test('parse refuses options, and can be given to map', () => {
  const form = fields({ code: literal('a') });
  expect(() => form.parse({}, { convert: true })).toThrow('takes no options');
  expect([{ code: 'a' }].map(form.parse)).toEqual([{ ok: true, value: { code: 'a' } }]);
});
