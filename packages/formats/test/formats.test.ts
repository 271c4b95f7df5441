import { isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countStrings, enumerate, sample } from '@heddle/core';
import { date, dateTime, hostname, ipv6, luhn, time, uri, uuid } from '@heddle/formats';
import { allTexts, errorOf, take, textOf } from '../../../test/arbitraries.js';
import { ifLong, longTest } from '../../../test/long.js';

const DAY = 86_400_000;
const iso = (moment) => new Date(moment).toISOString().slice(0, 10);
const daysFrom = (first, count) => Array.from({ length: count }, (_, i) => iso(Date.parse(first) + i * DAY));

/** Agrees with an oracle on the rule's own samples, on damaged ones and on soup, some of which must pass. */
function expectOracle(rule, oracle, units, maxLength) {
  const own = take(sample(rule, { seed: 1, maxLength }), 300);
  const damaged = fc
    .tuple(fc.constantFrom(...own), fc.nat(maxLength), fc.nat(3), textOf(units, 2))
    .map(([text, at, cut, more]) => text.slice(0, at) + more + text.slice(at + cut));
  const soup = fc.sample(
    fc.oneof(damaged, fc.string({ unit: fc.constantFrom(...units), maxLength: 14, size: 'max' })),
    20_000,
  );
  expect([...own, ...soup].filter((text) => rule.test(text) !== oracle(text))).toEqual([]);
  expect(soup.filter(rule.test).length).toBeGreaterThan(200);
}

describe('date', () => {
  longTest('agrees with the calendar on every day of four centuries, and counts them', () => {
    const real = new Set(daysFrom('1800-01-01', 146_097));
    const two = (count) => Array.from({ length: count }, (_, i) => String(i).padStart(2, '0'));
    const rules = [date(), date({ min: '1800-01-01', max: '2199-12-31' })];
    const wrong = [];
    for (let year = 1800; year < 2200; year++)
      for (const text of two(14).flatMap((month) => two(33).map((day) => `${year}-${month}-${day}`)))
        if (rules.some((rule) => rule.test(text) !== real.has(text))) wrong.push(text);
    expect([wrong, ...rules.map(countStrings)]).toEqual([[], 25n * 146_097n, 146_097n]);
  });

  test('has exactly the days between any bounds, in any format', () => {
    const starts = fc.constantFrom('1899-11-30', '1999-12-31', '2023-01-01', '2024-02-28', '0099-06-15');
    fc.assert(
      fc.property(
        starts,
        fc.nat(400),
        fc.integer({ min: 1, max: 1200 }),
        fc.constantFrom('YYYY-MM-DD', 'D/M/YYYY', 'MMDDYYYY'),
        (start, skip, count, format) => {
          const days = daysFrom(start, skip + count).slice(skip);
          const spell = (day) =>
            format.replace(/YYYY|MM?|DD?/g, (token) => {
              const digits = day.split('-')['YMD'.indexOf(token[0])];
              return token.length > 1 ? digits : Number(digits);
            });
          expect([...enumerate(date({ format, min: days[0], max: days.at(-1) }))].sort()).toEqual(
            days.map(spell).sort(),
          );
        },
      ),
      { numRuns: ifLong(40) },
    );
  });

  test.each([
    { format: 'yyyy-mm-dd' },
    { format: 'DD.MM.YY' },
    { format: 'D-D' },
    { min: '2023-02-29' },
    { min: '2024-01-02', max: '2024-01-01' },
  ])('refuses %j', (options) => expect(errorOf(() => date(options)).code).toBe('INVALID_OPTION'));
});

test('ipv6 agrees with node:net', () => {
  expectOracle(ipv6(), isIPv6, [':', ':', '::', '1:', '1:2:3:', 'a', 'F0', 'ffff', '1.2.3.4', '.', '256', '01'], 45);
});

test('uri agrees with the grammar of RFC 3986', () => {
  const plain = String.raw`[\w\-.~!$&'()*+,;=]`;
  const char = (more) => `(?:${plain}|%[0-9a-f]{2}|[${more}])`;
  const [segment, full] = [`${char(':@')}*`, `${char(':@')}+`];
  const authority = String.raw`(?:${char(':')}*@)?(?:\[(?:(?<ip>[\da-f:.]+)|v[\da-f]+\.(?:${plain}|:)+)\]|${char('')}*)(?::\d*)?`;
  const paths = `//${authority}(?:/${segment})*|/(?:${full}(?:/${segment})*)?|${full}(?:/${segment})*|`;
  const grammar = new RegExp(
    String.raw`^[a-z][a-z\d+.-]*:(?:${paths})(?:\?${char(':@/?')}*)?(?:#${char(':@/?')}*)?$`,
    'i',
  );
  const oracle = (text, match = grammar.exec(text)) =>
    match !== null && (match.groups.ip === undefined || isIPv6(match.groups.ip));
  expectOracle(uri(), oracle, [...'a:/@?#%1[] é', 'a://', 'a://', '//', '%4f', '[::1]', '[v1.a]', '[:1]', ':80'], 14);
});

test('hostname agrees with the grammar of RFC 1123', () => {
  const oracle = (text) =>
    text.length <= 253 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));
  const rule = hostname();
  const units = [...'aZ1..-_', 'a'.repeat(31), `${'b'.repeat(62)}.`];
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...units), maxLength: 9, size: 'max' }), 10_000);
  texts.push(...[61, 62].map((last) => `${'a'.repeat(63)}.`.repeat(3) + 'a'.repeat(last)));
  expect(texts.filter((text) => rule.test(text) !== oracle(text))).toEqual([]);
  expect(texts.slice(-2).map(rule.test)).toEqual([true, false]);
});

test('time and dateTime agree with the grammar of RFC 3339', () => {
  const clock = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
  const grammar = new RegExp(String.raw`^${clock}:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-]${clock})$`, 'i');
  expectOracle(time(), (text) => grammar.test(text), [...'0269:.Z+-'], 17);
  expect(['2024-02-29t23:59:60z', '2023-02-29T00:00:00Z', '2024-01-01 00:00:00Z'].map(dateTime().test)).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([undefined, 1, 3, 4, { min: 2, max: 3 }, { min: 3 }])('luhn of length %j agrees with the sum', (length) => {
  const { min = 2, max = Infinity } = typeof length === 'number' ? { min: length, max: length } : (length ?? {});
  const sum = (text) =>
    [...text].reverse().reduce((all, digit, i) => all + Number(i % 2 ? '0246813579'[digit] : digit), 0);
  const [rule, texts] = [luhn({ length }), allTexts([...'0123456789'], 4)];
  expect(texts.filter(rule.test)).toEqual(
    texts.filter((text) => text.length >= min && text.length <= max && sum(text) % 10 === 0),
  );
});

test('uuid takes what the runtime makes, and knows its version', () => {
  const made = crypto.randomUUID();
  expect([uuid(), uuid({ version: 4 }), uuid({ version: 7 })].map((rule) => rule.test(made.toUpperCase()))).toEqual([
    true,
    true,
    false,
  ]);
  expect(countStrings(uuid({ version: 4 }))).toBe(22n ** 30n * 6n);
});

test.each([hostname, uri, ipv6])('%o refuses options, since it has none', (format) => {
  expect(() => format({ strict: true })).toThrow(`${format.name} takes no options.`);
});
