import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectPortable, countStrings, createHeddle, enumerate } from '@heddle/core';
import { parseNumber, decimal, INT64, integer, ipv4, numericPlugin } from '@heddle/numeric';
import { allTexts, errorOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';

const passing = (rule, texts) => texts.filter((text) => rule.test(text));

test('0 to 31, no leading zero', () =>
  expect(passing(integer({ min: 0, max: 31 }), ['0', '31', '01', '32', '-1'])).toEqual(['0', '31']));
test('of the form 5 + 4n', () => expect(passing(integer({ min: 5, step: 4 }), ['53', '54', '1'])).toEqual(['53']));
test('a multicast address, while typing', () => {
  expect(['224.', '224..', '240'].map((text) => ipv4({ cidr: '224.0.0.0/4' }).status(text))).toEqual([
    'partial',
    'dead',
    'dead',
  ]);
});

const shapes = fc.record({
  step: fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 150 })),
  width: fc.nat(4),
  radix: fc.constantFrom(2, 10, 10, 16),
});
const spell = (value, { width, radix }) =>
  (value < 0 ? '-' : '') + Math.abs(value).toString(radix).padStart(width, '0');

test('integer agrees with arithmetic on closed ranges', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1200, max: 1200 }), fc.nat(1500), shapes, (min, span, shape) => {
      const rule = integer({ min, max: min + span, ...shape });
      const texts = Array.from({ length: Math.floor(span / shape.step) + 1 }, (_, i) =>
        spell(min + i * shape.step, shape),
      );
      expect([...enumerate(rule)].sort()).toEqual(texts.sort());
      for (const prefix of allTexts([...'-0159'], 2))
        expect(rule.status(prefix) !== 'dead').toBe(texts.some((text) => text.startsWith(prefix)));
    }),
  );
});

test('integer agrees with arithmetic on open ranges', () => {
  const values = Array.from({ length: 601 }, (_, i) => (i - 300) * (i % 2 ? 1 : 37));
  fc.assert(
    fc.property(
      fc.constantFrom('min', 'max', 'neither'),
      fc.integer({ min: -200, max: 200 }),
      shapes,
      (side, bound, shape) => {
        const { min = -Infinity, max = Infinity } = { [side]: bound };
        const allowed = values.filter(
          (value) => value >= min && value <= max && (value - (side === 'min' ? min : 0)) % shape.step === 0,
        );
        const rule = integer({ min, max, ...shape });
        expect(values.filter((value) => rule.test(spell(value, shape)))).toEqual(allowed);
      },
    ),
    { numRuns: ifLong(100) },
  );
});

test('integer costs its digits, not its range or its step', () => {
  expect(countStrings(integer(INT64))).toBe(2n ** 64n);
  expect(integer({ min: 0n, max: 10n ** 2000n }).test('9'.repeat(2000))).toBe(true);
  expect(
    integer({ min: 0, max: 10 ** 15, step: 10 ** 12 + 39 })
      .next('100000000003')
      .toString(),
  ).toBe('[9]');
  expect(integer(INT64).test('9'.repeat(10_000_000))).toBe(false);
});

test('decimal agrees with arithmetic', () => {
  const bound = fc.option(
    fc.integer({ min: -2200, max: 2200 }).map((n) => (n % 3 ? n : Math.round(n / 100) * 100) / 100 + 0),
    { nil: undefined },
  );
  const texts = allTexts([...'-.0129'], 5);
  fc.assert(
    fc.property(bound, bound, fc.constantFrom(0, 1, undefined), (a, b, maxFractionDigits) => {
      const [min, max] = a > b ? [b, a] : [a, b];
      const allowed = (text) =>
        /^(?!-[0.]*$)-?(0|[1-9]\d*)(\.\d+)?$/.test(text) &&
        !(Number(text) < min) &&
        !(Number(text) > max) &&
        !(text.split('.')[1]?.length > maxFractionDigits);
      expect(passing(decimal({ min, max, maxFractionDigits }), texts)).toEqual(texts.filter(allowed));
    }),
  );
  expect(
    passing(decimal({ max: '0.30000000000000000001' }), ['0.30000000000000000001', '0.30000000000000000002']),
  ).toHaveLength(1);
});

test('ipv4 agrees with masking', () => {
  const dotted = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255).join('.');
  fc.assert(
    fc.property(fc.integer(), fc.nat(32), fc.nat(31), (network, prefix, bit) => {
      const rule = ipv4({ cidr: `${dotted(network)}/${prefix}` });
      expect([countStrings(rule), rule.test(dotted(network ^ (1 << bit)))]).toEqual([
        2n ** BigInt(32 - prefix),
        bit < 32 - prefix,
      ]);
    }),
    { numRuns: ifLong(100) },
  );
});

test('refuses bad options', () => {
  const actions = [
    () => integer({ max: 2 ** 63 }),
    () => integer({ min: 2, max: 1 }),
    () => integer({ step: 0n }),
    () => decimal({ min: -1, max: -1.5 }),
    () => decimal({ min: NaN }),
    () => ipv4({ cidr: '1.2.3.256/8' }),
  ];
  for (const action of actions) expect(errorOf(action).code).toBe('INVALID_OPTION');
});

// Users store these specs, so each row must hold in every release.
test.each([
  [
    { integer: { min: 0, max: '18446744073709551615' } },
    '18446744073709551615',
    '-1',
    'must be a whole number from 0 to 18446744073709551615',
  ],
  ['integer', '-1', '-0', 'must be a whole number'],
  [
    { decimal: { min: 0, maxFractionDigits: 2 } },
    '1.50',
    '1.505',
    'must be a number of at least 0 with at most 2 decimal places',
  ],
  [{ ipv4: { cidr: '10.0.0.0/8' } }, '10.1.2.3', '10.01.2.3', 'must be an IPv4 address in 10.0.0.0/8'],
  [{ isNumeric: { locale: 'de' } }, '1,5', '1.5', 'must be a number'],
])('builds the rule %j', (spec, good, bad, message) => {
  const rule = createHeddle().use(numericPlugin).rule(spec);
  expect([rule.test(good), rule.check(bad).issues]).toMatchObject([true, [{ message }]]);
});

test('builds its transform', () => {
  expect(
    ['1.234,50', 'n/a'].map(
      createHeddle()
        .use(numericPlugin)
        .transform({ parseDecimal: { locale: 'de' } }),
    ),
  ).toEqual(['1234.5', 'n/a']);
});

test.each(['en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'sv'])(
  'with the locale %s, the rules agree with its parser',
  (locale) => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
    const [whole, priced] = [
      integer({ min: -1500, max: 2_000_000, locale }),
      decimal({ min: -1500.5, max: 2e6, locale }),
    ];
    const printed = fc.oneof(
      fc.integer({ min: -2000, max: 3e6 }),
      fc.integer({ min: -2e5, max: 3e8 }).map((cents) => cents / 100),
    );
    fc.assert(
      fc.property(printed, fc.nat(12), fc.nat(12), (value, from, to) => {
        const text = format.format(value);
        expect([whole.test(text), priced.test(text)]).toEqual([
          Number.isInteger(value) && value >= -1500 && value <= 2e6,
          value >= -1500.5 && value <= 2e6,
        ]);
        const chars = [...text];
        chars.splice(to, 0, ...chars.splice(from, 1));
        const read = parseNumber(chars.join(''), { locale });
        if (priced.test(chars.join(''))) expect(read >= -1500.5 && read <= 2e6).toBe(true);
      }),
    );
    expect(() => expectPortable(whole)).toThrow('locale');
  },
);

test('names a decimal comma, and the option for it', () => {
  expect(decimal({ min: 0, max: 100 }).check('12,50').issues[0].message).toMatch(
    /decimal comma needs the locale option/,
  );
  expect(decimal({ max: 100, locale: 'de' }).test('1.500')).toBe(false);
});
