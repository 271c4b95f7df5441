// The formats of a checkout, each against another implementation.
import fc from 'fast-check';
import { countrySpecs } from 'ibantools';
import validator from 'validator';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { conform, countStrings, fields, finder, list, sample, toJsonSchema } from '@heddle/core';
import { boolean, date, dateTime, email, iban, phone, time, url } from '@heddle/formats';
import { errorOf, textOf } from '../../../test/arbitraries.js';

const agree = (texts, own, theirs, numRuns = 3000) => {
  const verdicts = fc.sample(texts, numRuns).map((text) => (expect(own(text), text).toBe(theirs(text)), own(text)));
  expect(new Set(verdicts).size).toBe(2);
};

describe('url', () => {
  test('new URL takes all that it does', () => {
    const pieces = [
      'a',
      'b.c',
      '1',
      '0x',
      '.',
      '-',
      ':',
      '80',
      '99999',
      '@',
      '/',
      '?',
      '#',
      '%',
      ' ',
      '\\',
      '[::1]',
      '1.2.3.4',
      'ü',
      '例',
    ];
    const texts = fc
      .sample(textOf(pieces, 5), 20_000)
      .map((rest) => `https://${rest}`)
      .filter(url().test);
    expect(texts.length).toBeGreaterThan(500);
    expect(texts.filter((text) => !URL.canParse(text))).toEqual([]);
  });

  test('and every letter that it lets a host have', () => {
    expect(
      [...url().next('http://a.b:c@')].filter(
        (char) => /\p{L}/u.test(char) && !URL.canParse(`http://${char}a${char}.com`),
      ),
    ).toEqual([]);
  });

  test('has a JSON Schema', () =>
    expect('https://münchen.de:80/a').toMatch(new RegExp(toJsonSchema(url()).pattern, 'u')));

  test('takes only its protocols', () => {
    expect(['HTTP://a.b', 'ftp://a.b', 'http:///a', 'http://a b'].map(url().test)).toEqual([true, false, false, false]);
    expect(url({ protocols: ['ftp'] }).test('ftp://a.b')).toBe(true);
    expect(errorOf(() => url({ protocols: ['https:'] })).code).toBe('INVALID_OPTION');
  });
});

test('a strict email agrees with validator', () => {
  const part = (...pieces) => textOf(['a', 'bc', '.', '-', 'a'.repeat(31), ...pieces], 4);
  const texts = fc
    .tuple(part('+', '1'), part(), fc.constantFrom('.com', '.com', '.12', ''))
    .map(([name, host, end]) => `${name}@${host}${end}`);
  // validator wants a last label of two letters or more, which the RFC does not.
  agree(
    texts.filter((text) => !/\.(?:a|[a-z-]*-[a-z-]*)$/.test(text)),
    email({ strict: true }).test,
    (text) => validator.isEmail(text),
  );
  expect(['josé@münchen.de', 'संपर्क@डाटामेल.भारत', 'a\u200b@b.de'].map(email({ international: true }).test)).toEqual([
    true,
    true,
    false,
  ]);
});

describe('iban', () => {
  const countries = Object.entries(countrySpecs).filter(([, spec]) => spec.IBANRegistry && spec.chars);
  const remainder = (text) =>
    BigInt((text.slice(4) + text.slice(0, 4)).replace(/[A-Z]/g, (char) => parseInt(char, 36))) % 97n;
  const rule = iban();

  test("has each country's length, and the right check digits alone", () => {
    for (const [code, { chars }] of countries) {
      for (const size of [chars - 1, chars, chars + 1]) {
        const [body] = fc.sample(
          fc.string({ unit: fc.constantFrom(...'0123456789AZ'), minLength: size - 4, maxLength: size - 4 }),
          1,
        );
        const right = 98 - Number(remainder(`${code}00${body}`));
        const spelt = (check) => code + String(check).padStart(2, '0') + body;
        const texts = [spelt(right), spelt(right).replace(/.{4}(?=.)/g, '$& '), spelt((right + 1) % 100)];
        expect(texts.map(rule.test), texts[0]).toEqual([size === chars, size === chars, false]);
      }
    }
  });

  test('is the same account with spaces or without', () => {
    expect(list(rule, { distinct: true }).test(['DE89 3704 0044 0532 0130 00', 'DE89370400440532013000'])).toBe(false);
  });

  test('masks, and can be searched for', () => {
    expect(conform(rule, 'de89370400440532013000')).toMatchObject({
      text: 'DE89 3704 0044 0532 0130 00',
      status: 'match',
    });
    expect(finder(rule).find('Pay DE89 3704 0044 0532 0130 00 now').start).toBe(4);
    expect(rule.test('DE89 37040044 0532 0130 00')).toBe(false);
  });
});

test('phone agrees with zod, and its mask invents no country', () => {
  agree(
    fc.tuple(fc.constantFrom('+', '+', ''), textOf(['0', '12', '3456', ' '], 7)).map((parts) => parts.join('')),
    phone().test,
    (text) => z.e164().safeParse(text).success,
  );
  expect(['415 555 0123', '+49 (0)30 123456'].map((text) => conform(phone(), text).status)).toEqual(['dead', 'dead']);
});

test('boolean has ten words', () =>
  expect(['TRUE', 'No', 'on', '0', 'ja', ''].map(boolean().test)).toEqual([true, true, true, true, false, false]));

describe('dates and times in a format', () => {
  const isoOf = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 19);

  test('bounds agree with Date, to the second and to the minute', () => {
    const around = fc
      .tuple(
        fc.constantFrom(-86_400, 0, 951_782_400),
        fc.constantFrom(1, 60, 3600, 86_400, 31_536_000),
        fc.integer({ min: -70, max: 70 }),
      )
      .map(([base, unit, count]) => base + unit * count);
    fc.assert(
      fc.property(around, around, fc.boolean(), (a, b, hasSeconds) => {
        const [min, max, step] = [Math.min(a, b), Math.max(a, b), hasSeconds ? 1 : 60];
        const rule = dateTime({
          format: hasSeconds ? 'YYYY-MM-DDTHH:mm:ss' : 'YYYY-MM-DDTHH:mm',
          min: isoOf(min),
          max: isoOf(max),
        });
        expect(countStrings(rule)).toBe(BigInt(Math.floor(max / step) - Math.ceil(min / step) + 1));
        for (const edge of [min, max].map((bound) => Math.floor(bound / step) * step))
          for (const at of [edge - step, edge, edge + step])
            expect(rule.test(isoOf(at).slice(0, hasSeconds ? 19 : 16))).toBe(at >= min && at <= max);
      }),
      { numRuns: 15 },
    );
  });

  test('a lenient date has the value of its numbers', () => {
    const form = fields({ day: date({ format: 'DD/MM/YYYY', lenient: true }) }, { convert: true });
    const texts = sample(form.shape.day, { seed: 1 })[Symbol.iterator]();
    for (let i = 0; i < 200; i++) {
      const day = texts.next().value;
      expect(form.parse({ day }).value.day).toBe(
        day
          .split('/')
          .reverse()
          .map((part) => part.padStart(2, '0'))
          .join('-'),
      );
    }
  });

  test('a day has 1,440 minutes', () => expect(countStrings(time({ format: 'H.mm' }))).toBe(1440n));

  test.each([
    () => time({ format: 'hh:mm' }),
    () => dateTime({ format: 'YYYY HH:mm' }),
    () => dateTime({ min: '2020-01-01' }),
  ])('%s is refused', (make) => expect(errorOf(make).code).toBe('INVALID_OPTION'));
});
