import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allOf,
  createHeddle,
  fields,
  length,
  list,
  oneOf,
  optional,
  regex,
  satisfies,
  toJsonSchema,
  withMessages,
  withValue,
} from '@heddle/core';
import { boolean, date, dateTime, formatsPlugin, luhn, time } from '@heddle/formats';
import { decimal, integer, numericPlugin } from '@heddle/numeric';
import { errorOf, textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';

const any = length({});
const faults = (form, value) => {
  const { ok, issues } = form.check(value);
  expect([form.test(value), form.parse(value).ok]).toEqual([ok, ok]);
  return issues.map(({ path, code }) => `${path.join('.')} ${code}`);
};
const converted = (field, input) => {
  const { ok, value, issues } = fields({ field }, { convert: true }).parse({ field: input });
  return ok ? value.field : `!${issues[0].code}`;
};

describe('convert', () => {
  test.each([
    [integer(), '-12', -12],
    [integer({ locale: 'de' }), '−1.500', -1500],
    [integer({ locale: 'ar-EG' }), '١٢', 12],
    [integer({ radix: 16, width: 3 }), 255, 255],
    [integer({ radix: 16 }), 'ff', 255],
    [integer({ locale: 'de' }), 1.125, '!integer'],
    [integer(), '9007199254740993', '!inexact'],
    [integer(), 12n, 12],
    [integer(), NaN, '!required'],
    [integer(), Infinity, '!type'],
    [integer(), new Date(0), '!type'],
    [decimal({ locale: 'de' }), 1.125, 1.125],
    [decimal(), 1e-7, 1e-7],
    [decimal(), '0.10000000000000000001', '!inexact'],
    [decimal(), '1.50000000000000000000', 1.5],
    [optional(decimal()).label('x'), NaN, undefined],
    [withMessages(allOf(length({ max: 3 }), integer()), {}).label('x'), '7', 7],
    [boolean(), 'OFF', false],
    [boolean(), true, true],
    [boolean({ must: true }), false, '!boolean'],
    [oneOf(['1']), 1, '1'],
    [regex('\\d+'), 12345, '12345'],
    [date({ format: 'D.M.YYYY' }), '7.10.2020', '2020-10-07'],
    [date({ format: 'D.M.YYYY' }), new Date('2020-10-07'), '2020-10-07'],
    [date(), new Date('2020-10-07T22:00Z'), '!inexact'],
    [date(), new Date(NaN), '!date'],
    [any, false, '!type'],
    [date({ format: 'MM/YYYY' }), '10/2020', '10/2020'],
    [date({ format: 'DMYYYY' }), '1112020', '!inexact'],
    [date({ format: 'DMYYYY' }), '3132020', '2020-03-31'],
    [date({ format: 'DD.MM.YYYY', lenient: true }), '7.03.2020', '2020-03-07'],
    [time({ format: 'H:mm' }), '9:30', '09:30:00'],
    [dateTime({ format: 'D.M.YYYY HH:mm' }), '1.2.2020 09:30', '2020-02-01T09:30:00'],
    [dateTime({ format: 'D.M.YYYY HH:mm' }), new Date('2020-02-01T09:30:01Z'), '!inexact'],
    [dateTime(), '2020-02-01t09:30:00z', '2020-02-01T09:30:00Z'],
    [withValue(any, () => undefined), 'a', '!inexact'],
  ])('%s reads %s as %s', (field, input, value) => expect(converted(field, input)).toEqual(value));

  test('gives back a number as Intl writes it, and as it is', () => {
    const rules = ['en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG'].map((locale) => [locale, decimal({ locale })]);
    fc.assert(
      fc.property(fc.constantFrom(...rules), fc.integer(), ([locale, rule], thousandths) => {
        const value = thousandths / 1000;
        expect([converted(rule, value.toLocaleString(locale)), converted(rule, value)]).toEqual([value, value]);
      }),
    );
  });

  test('and trim reach inside, and leave the input alone', () => {
    const form = fields(
      { key: any, rows: list(fields({ n: integer() })), raw: fields({ n: integer() }, { convert: false }) },
      { convert: true, trim: { except: ['key'] } },
    );
    const input = { key: ' a ', rows: [{ n: ' 1' }], raw: { n: '2 ' }, other: ' x' };
    const before = structuredClone(input);
    expect(form['~standard'].validate(input)).toEqual({
      value: { key: ' a ', rows: [{ n: 1 }], raw: { n: '2' }, other: ' x' },
    });
    expect(input).toEqual(before);
  });

  test('without it a value stays what it is, and NaN asks for a number', () => {
    const input = { n: 5 };
    expect(fields({ n: integer() }).parse(input).value).toBe(input);
    expect(fields({ n: integer() }).check({ n: NaN }).issues[0].message).toBe('must be a number');
  });
});

test('a getter is not trusted to give again what was checked', () => {
  const fickle = (object, key) => {
    const answers = ['1'];
    return Object.defineProperty(object, key, { enumerable: true, get: () => answers.pop() ?? 'x' });
  };
  const digit = regex('\\d');
  const form = fields({ a: digit, b: digit, c: digit }, { trim: true });
  for (const key of 'abc') {
    for (const spelling of ['1', ' 1']) {
      const others = Object.fromEntries([...'abc'.replace(key, '')].map((other) => [other, spelling]));
      const heir = Object.assign(Object.create(fickle({}, key)), others);
      for (const input of [fickle(others, key), heir])
        expect(form.parse(input).value).toEqual({ a: '1', b: '1', c: '1' });
    }
  }
  expect(list(digit).parse(fickle(['1', '1'], 1)).value).toEqual(['1', '1']);
  expect(fields({ rows: list(form) }).parse({ rows: [fickle({ a: '1', b: '1' }, 'c')] }).value.rows[0].c).toBe('1');
});

test('an inherited field is in the value, whether that is the input or a copy', () => {
  const form = fields({ qty: integer(), note: optional(any) }, { trim: true });
  const heir = Object.create({ qty: '1' });
  expect(form.parse(heir).value).toBe(heir);
  expect(form.parse(Object.assign(heir, { note: ' a' })).value).toEqual({ qty: '1', note: 'a' });
});

test('distinct tells long items apart, wherever they differ', () => {
  const long = 'x'.repeat(48_000);
  const marked = [0, 15_997, 15_998, 31_998, 47_999].map((at) => `${long.slice(0, at)}y${long.slice(at + 1)}`);
  const items = [long, long.slice(1), long.slice(16_000), '0', ...marked];
  const { issues } = list(any, { distinct: true }).check([...items, ...items]);
  expect(issues.map(({ path }) => path[0])).toEqual(items.map((_, i) => items.length + i));
});

test.each([
  ['fields', (a) => optional(fields({ a })), (a) => ({ a })],
  ['list', (item) => list(item), (item) => [item]],
])('%s nests 1,000 deep, and no deeper', (_, wrap, wrapValue) => {
  const nest = (seed, around) => Array.from({ length: 1000 }).reduce(around, seed);
  const form = nest(integer(), wrap);
  expect(form.check(nest('x', wrapValue)).issues[0].path).toHaveLength(1000);
  expect([String(form).includes('integer'), typeof toJsonSchema(form)]).toEqual([true, 'object']);
  expect(() => wrap(form)).toThrow(expect.objectContaining({ code: 'LIMIT' }));
});

describe('lists and optional objects', () => {
  const rows = list(fields({ id: integer({ locale: 'en' }), note: optional(any) }), { min: 1, max: 3, distinct: 'id' });
  const form = fields({ rows, home: optional(fields({ zip: regex('\\d+'), town: any })) });

  test.each([
    [{}, ['rows required']],
    [{ rows: 'a' }, ['rows type']],
    [{ rows: [] }, ['rows items']],
    [{ rows: [{ id: '1,000' }, null, { id: '1000', note: 'a' }] }, ['rows.1 required', 'rows.2.id duplicate']],
    [{ rows: [{ id: 1 }], home: { zip: '', town: '' } }, []],
    [{ rows: [{ id: 1 }], home: { zip: '1', town: '' } }, ['home.town required']],
  ])('%j has %j', (value, expected) => expect(faults(form, value)).toEqual(expected));

  test('a path holds an index as a number', () => expect(rows.check([{}]).issues[0].path).toEqual([0, 'id']));
});

describe('where', () => {
  const related = (a, b, relation, convert) =>
    fields({ a, b, c: optional(integer()) }, { convert, where: [{ field: 'a', ...relation }] });

  test.each([
    [any, any, { equals: 'b' }, 'x', 'y', 'equals'],
    [optional(any), any, { equals: 'b' }, '', 'y', 'equals'],
    [decimal(), decimal(), { equals: 'b' }, '1.50', '1.5'],
    [any, decimal(), { equals: 'b' }, '1.50', '1.5'],
    [integer(), decimal({ locale: 'de' }), { above: 'b' }, '10', '9,5'],
    [integer(), integer(), { above: 'b' }, '9', '9', 'order'],
    [integer(), optional(integer()), { below: 'b' }, '9', ''],
    [date({ format: 'D.M.YYYY' }), date(), { atLeast: 'b' }, '31.1.2020', '2020-02-01', 'order'],
    [dateTime(), dateTime(), { below: 'b' }, '2020-01-01T10:00:00+02:00', '2020-01-01T09:00:00Z'],
    [dateTime(), dateTime(), { equals: 'b' }, '2020-01-01T11:00:00.50+02:00', '2020-01-01T09:00:00.5Z'],
    [time(), time(), { atMost: 'b' }, '09:00:00.00001Z', '09:00:00Z', 'order'],
    [optional(any), boolean(), { requiredIf: { b: true } }, '', 'on', 'required'],
    [optional(any), any, { requiredIf: { b: ['DE', 'FR'] } }, '', 'US'],
    [optional(list(any)), any, { requiredIf: { b: 'DE' } }, [], 'DE', 'required'],
    [any, any, { test: ({ a, b }) => a !== b }, 'x', 'x', 'invalid'],
  ])('%s beside %s with %j, for %j and %j', (a, b, relation, first, second, code) => {
    // Another field fails, and that holds nothing up.
    for (const convert of [false, true])
      expect(faults(related(a, b, relation, convert), { a: first, b: second, c: 'x' })).toEqual([
        ...(code ? [`a ${code}`] : []),
        'c integer',
      ]);
  });

  test('waits for the fields that it reads', () => {
    for (const relation of [{ above: 'b' }, { test: ({ b }) => b.toFixed() === '' }])
      expect(faults(related(integer(), integer(), relation, true), { a: '1', b: 'x' })).toEqual(['b integer']);
  });

  test('a test that gives a message does not pass', () => {
    expect(() => related(any, any, { test: () => 'must match' }).test({ a: 'x', b: 'y' })).toThrow(TypeError);
  });

  test('a label wins over a language', () => {
    const form = withMessages(related(any, any, { equals: 'b', label: 'differs' }), { equals: 'anders' });
    expect(form.check({ a: 'x', b: 'y' }).issues[0].message).toBe('differs');
  });

  test.each([
    [any, any, { above: 'b' }],
    [date(), integer(), { above: 'b' }],
    [any, any, { equals: 'd' }],
    [any, any, { equals: 'b', above: 'b' }],
    [any, any, { equal: 'b' }],
    [any, any, { requiredIf: { b: 'x' } }],
    [optional(any), oneOf(['DE']), { requiredIf: { b: 'de' } }],
  ])('refuses %s beside %s with %j', (a, b, relation) =>
    expect(errorOf(() => related(a, b, relation)).code).toBe('INVALID_OPTION'),
  );

  test('is what allOf points to', () => expect(() => allOf(fields({}), satisfies(Boolean, 'x'))).toThrow(/where/));
});

describe('as a spec', () => {
  const host = createHeddle().use(numericPlugin).use(formatsPlugin);

  test.each([
    [{ fields: { regex: 'a' } }, { fields: 'a' }],
    [
      { fields: { regex: 'a' }, trim: 'integer' },
      { fields: 'a', trim: '1' },
    ],
    [{ mail: { email: true } }, { mail: 'a@b' }],
    [{ fields: { email: 'email' } }, { email: 'a@b' }],
    [{ fields: { email: { email: {} } } }, { email: 'a@b' }],
    [{ fields: { n: 'integer' }, trim: true }, { n: ' 1' }],
    [{ home: { optional: { fields: { n: { list: { of: 'integer' } } } } } }, { home: { n: [1] } }],
  ])('%j takes %j', (spec, value) => expect(faults(host.fields(spec), value)).toEqual([]));

  test.each([
    [{ fields: { a: { list: { of: 'integr' } } } }, /At \$\.fields\.a\.list\.of: .*"integer"/],
    [{ fields: { a: 'integer' }, trimm: true }, /Unknown option "trimm"/],
    [{ fields: { a: 'integer' }, where: [{ field: 'b', equals: 'a' }] }, /where\[0\] names the field "b"/],
  ])('%j is refused', (spec, message) => expect(() => host.fields(spec)).toThrow(message));

  test("a plugin's own phone wins over that of the formats", () => {
    const own = { name: 'own', rules: { phone: { description: '', create: () => regex('x') } } };
    for (const both of [host.use(own), createHeddle().use(own).use(formatsPlugin)])
      expect(both.rule('phone').test('x')).toBe(true);
  });

  test('an unknown name may need a plugin', () =>
    expect(() => createHeddle().rule('integer')).toThrow(/may need a plugin/));
});

describe('as a JSON Schema', () => {
  test('lists and optional objects are exact', () => {
    const word = regex('a+');
    const form = fields({
      tags: list(word, { max: 2, distinct: true }),
      more: optional(list(optional(word), { min: 2 })),
      home: optional(fields({ zip: word })),
    });
    const validate = new Ajv({ strictTypes: false }).compile(toJsonSchema(form));
    const text = fc.constantFrom('', 'a', 'aa', 'b');
    const texts = fc.array(text, { maxLength: 3 });
    const values = fc.record(
      { tags: texts, more: texts, home: fc.record({ zip: text, other: text }, { requiredKeys: [] }) },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(values, (value) => validate(value) === form.test(value)),
      { numRuns: ifLong(1000) },
    );
  });

  test.each([fields({}, { trim: true }), fields({}, { convert: true }), list(decimal(), { distinct: true })])(
    '%s cannot be stated',
    (form) => expect(errorOf(() => toJsonSchema(form)).code).toBe('UNSUPPORTED'),
  );

  test.each(['.+', '.{2}', '[^a]\\b.?', '\\p{L}?[😀-🙏\\ud83d]+', '[\\u{103ff}-\\u{10c00}\\ude00]*'])(
    '%s is exact for each target',
    (source) => {
      const rule = regex(source);
      const natives = [
        new RegExp(toJsonSchema(rule).pattern, 'u'),
        new RegExp(toJsonSchema(rule, { target: 'openapi-3.0' }).pattern),
      ];
      expect(natives[1].source).not.toMatch(/\\u\{|\\p|\(\?<[=!]/);
      const chars = [...'asu é\n\u2028😀🙐𐀀\u{103ff}\u{10400}\u{10c00}\u{10c01}', '\ud83d', '\ude00'];
      fc.assert(
        fc.property(textOf(chars, 3), (text) => natives.every((native) => native.test(text) === rule.test(text))),
        { numRuns: ifLong(1000) },
      );
    },
  );

  test('a draft is not misread without the u flag', () =>
    expect('sun').toMatch(new RegExp(toJsonSchema(regex('.+')).pattern)));
  test('there is no dead branch', () => expect(toJsonSchema(integer({ min: 1, max: 99 })).pattern).not.toContain('[]'));
});

test('luhn names the spaces', () => expect(luhn().check('4111 1111 1111 1111').issues[0].message).toContain('spaces'));
