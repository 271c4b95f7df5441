import { describe, expect, test } from 'vitest';
import {
  allOf,
  conform,
  fields,
  length,
  optional,
  regex,
  satisfies,
  toMaskito,
  unique,
  withLimits,
  withMask,
} from '@heddle/core';
import { date, dateTime, email, luhn, phone, time } from '@heddle/formats';
import { decimal, integer, ipv4 } from '@heddle/numeric';
import { errorOf } from '../../../test/arbitraries.js';
import { fieldWith, play, visit } from './masked-field.js';

const RULES = {
  phone: regex(/\(\d{3}\) \d{3}-\d{4}/),
  'phone with +1': regex(/\+1 \(\d{3}\) \d{3}-\d{4}/),
  'phone with +49': regex(/\+49 \d{6,11}/),
  'Brazilian phone': regex(/\(\d\d\) \d{4,5}-\d{4}/),
  'CPF or CNPJ': regex(/\d{3}\.\d{3}\.\d{3}-\d\d|\d\d\.\d{3}\.\d{3}\/\d{4}-\d\d/),
  'phone with or without +1': regex(/(\+1 )?\(\d{3}\) \d{3}-\d{4}/),
  local: regex(/\d{3}-\d{4}/),
  card: regex(/\d{4}( \d{4}){3}/),
  'ISO pattern': regex(/\d{4}-\d\d-\d\d/),
  'clock pattern': regex(/\d\d:\d\d/),
  'six digits': regex(/\d{6}/),
  digits: regex(/\d+/),
  invoice: regex(/INV-\d{4}/),
  week: regex(/\d{4}-W\d\d/),
  weight: regex(/\d+ kg/),
  zip: regex(/\d{5}(-\d{4})?/),
  postcode: regex(/[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}/),
  cents: regex(/\d+\.\d\d/),
  amount: regex(/\d+(\.\d{1,2})?/),
  fraction: regex(/\d+(\.\d+)?/),
  'French amount': regex(/\d{1,3}( \d{3})*(,\d+)?/),
  mass: regex(/\d+(\.\d+)? kg/),
  hours: regex(/\d{1,2}:\d\d/),
  'short cents': allOf(regex(/\d+\.\d\d/), length({ max: 8 })),
  'fixed cents': regex(/\d\d\.\d\d/),
  signed: regex(/-?\d{2}|-\d{3}/),
  luhn: luhn({ length: 4 }),
  ipv4: ipv4(),
  email: email(),
  integer: integer(),
  'up to 100': integer({ max: 100 }),
  'two wide': integer({ min: 0, max: 59, width: 2 }),
  percent: decimal({ min: 0, max: 100 }),
  decimal: decimal(),
  price: decimal({ maxFractionDigits: 2 }),
  en: decimal({ locale: 'en' }),
  de: decimal({ locale: 'de' }),
  fr: decimal({ locale: 'fr' }),
  hi: integer({ locale: 'en-IN' }),
  day: date({ format: 'DD.MM.YYYY' }),
  iso: date(),
  'short day': date({ format: 'M/D/YYYY' }),
  'Japanese day': date({ format: 'YYYY年MM月DD日' }),
  'US day': date({ format: 'MM/DD/YYYY' }),
  expiry: withMask(regex(/(0[1-9]|1[0-2])\/\d\d/), { kind: 'fields', format: 'MM/YY' }),
  minute: time({ format: 'HH:mm' }),
  time: time(),
  dateTime: dateTime(),
};

describe('a paste', () => {
  test.each([
    ['phone', '555.010.0123', '(555) 010-0123'],
    ['phone', 'Tel. 555 010 0123', '(555) 010-0123'],
    ['phone', '\u202a(555) 010‑0123\u202c\n', '(555) 010-0123'],
    ['phone with +1', '3125550123', '+1 (312) 555-0123'],
    ['phone with +1', '1-312-555-0123', '+1 (312) 555-0123'],
    ['phone with +1', '1235550123', '+1 (123) 555-0123'],
    ['phone with +49', '+4930123456', '+49 30123456'],
    ['phone with +49', '30123456', '+49 30123456'],
    ['CPF or CNPJ', '12345678901', '123.456.789-01'],
    ['local', '５５５０１００', '555-0100'],
    ['local', '٥٥٥٠١٠٠', '555-0100'],
    ['local', '55\u200b50100', '555-0100'],
    ['card', '4111 111111 111111', '4111 1111 1111 1111'],
    ['six digits', '12-34 56', '123456'],
    ['six digits', '12.34.56', '123456'],
    ['digits', ' 123\n', '123'],
    ['invoice', 'inv1234', 'INV-1234'],
    ['week', '202407', '2024-W07'],
    ['postcode', 'sw1a1aa', 'SW1A 1AA'],
    ['cents', '12,50', '12.50'],
    ['amount', '19,99', '19.99'],
    ['ipv4', ' 192,168,1,1 ', '192.168.1.1'],
    ['email', ' ann＠example.com\n', 'ann@example.com'],
    ['price', '12,50', '12.50'],
    ['price', '.5', '0.5'],
    ['price', '05', '5'],
    ['price', '−5', '-5'],
    ['price', '$1,234.50', '1234.50'],
    ['price', '1.234,50 €', '1234.50'],
    ['two wide', '5', '05'],
    ['de', '1.5', '1,5'],
    ['de', '1,234.5', '1234,5'],
    ['day', '7.10.2020', '07.10.2020'],
    ['day', '29/2/2024', '29.02.2024'],
    ['day', '07102020', '07.10.2020'],
    ['iso', '2020/1/7', '2020-01-07'],
    ['short day', '07-04-2020', '7/4/2020'],
    ['Japanese day', '2020/1/7', '2020年01月07日'],
    ['time', '9:5:00Z', '09:05:00Z'],
    ['dateTime', '2024-2-29 9:30:00+02:00', '2024-02-29T09:30:00+02:00'],
  ])('into a %s of %j gives %j', (name, pasted, text) => {
    expect(conform(RULES[name], pasted)).toEqual({ text, caret: expect.any(Number), status: 'match' });
  });

  test.each([
    ['phone', ['+1 555 010 0123', '+49 301 234 56', '555 010 0123 ext 123', '55501001234', '555😀0100123']],
    ['phone with +1', ['+44 20 7946 0958']],
    ['ISO pattern', ['01.02.2024', '01 02 2024', '01-02-2024', '2024-1-15']],
    ['card', ['4111-111111-111111']],
    ['six digits', ['1234.56', '123,456', '1,234.56', '.123456', '123456-']],
    ['digits', ['1-2', '1 000', '1.000.000', '(5)']],
    ['invoice', ['IV1234x']],
    ['cents', ['1,250.00', '1.234', '5k', '12%', '12.50-', '(12.50)']],
    ['fraction', ['1,250', '1 250', '1/2', '1-5']],
    ['mass', ['1,250 kg', '1,250kg']],
    ['French amount', ['1.250']],
    ['short cents', ['1,2,50']],
    ['fixed cents', ['1.250', '.1250']],
    ['signed', ['123', '+12']],
    ['luhn', ['1231']],
    ['ipv4', ['19216811']],
    ['email', ['josé@example.com', 'ann lee@example.com']],
    ['up to 100', ['150']],
    ['percent', ['250', '-5']],
    ['integer', ['12.50', '1,250', '1e3', '(5)', '5-', '50¢']],
    ['decimal', ['1,250', '1,2,3', '12 50']],
    ['fr', ['1.250']],
    ['day', ['31.04.2024', '2020-10-07', '2010-10', '7102020', '1.1.20.20', '-1.1.2020']],
    ['day', ['112.2020']],
    ['iso', ['2024115', '2024111', '2024-115']],
    ['short day', ['1122020']],
    ['time', ['09:30+02:00', '09:30-02']],
  ])('into a %s stays as it is, and dead: %j', (name, texts) => {
    const results = texts.map((text) => conform(RULES[name], text));
    expect(results).toEqual(texts.map((text) => ({ text, caret: text.length, status: 'dead' })));
  });

  test.each([
    ['email', 'ab, '],
    ['ipv4', '1,'],
    ['phone', '5'],
    ['day', '1/'],
    ['en', '1,'],
  ])('into a %s of 100 kB of %j is dead', (name, piece) => {
    const text = piece.repeat(100_000 / piece.length);
    expect(conform(RULES[name], text)).toEqual({ text, caret: text.length, status: 'dead' });
  });

  test.each([
    ['cents', '12.5'],
    ['cents', '1250'],
    ['short cents', '1250'],
    ['luhn', '123'],
    ['zip', '12345-'],
    ['phone with +1', '+1 (235) 550-123'],
  ])('into a %s of %j stays unfinished', (name, text) => {
    expect(conform(RULES[name], text)).toMatchObject({ text, status: 'partial' });
  });
});

test.each([
  ['phone', '', '555', '(555|'],
  ['phone', '', '555-', '(555) |'],
  ['phone', '', '555x0100123', '(555x0100123|'],
  ['phone', '', '5550100123999', '(555) 010-0123999|'],
  ['phone', '', 'Tel5550100123', 'Tel5550100123|'],
  ['phone', '', 'x[5550100123]', 'x5550100123|'],
  ['phone', '(5|55) 010', '9', '(59|5) 501-0'],
  ['phone', '(5|55) 010-0123', '9', '(59|55) 010-0123'],
  ['phone', '(5|55) 010-0123', '9{Delete}', '(59|5) 010-0123'],
  ['phone', '(555|) 010-123', '{Delete}', '(555) |101-23'],
  ['phone', '(555) |010-123', '{Backspace}', '(55|0) 101-23'],
  ['phone', '(555) 010-|0123', '{Backspace}', '(555) 01|0-123'],
  ['phone', '(|555', '{Backspace}', '|(555'],
  ['phone', '', '555 010.0123', '(555) 010-0123|'],
  ['phone', '', '1-555-010-0123', '(1-555-010-0123|'],
  ['phone', '', '1 555 010 0123', '(1 555 010 0123|'],
  ['ISO pattern', '', '01 02 2024', '01 02 2024|'],
  ['ISO pattern', '01-02-20|', '24', '01-02-2024|'],
  ['clock pattern', '', '11:30 PM', '11:30 PM|'],
  ['card', '', '41 111', '4111 1|'],
  ['six digits', '', '12-34-56', '123456|'],
  ['six digits', '', '1234.56', '1234.56|'],
  ['digits', '', '1 2', '1 2|'],
  ['email', '', 'ann lee@example.com', 'ann lee@example.com|'],
  ['phone', '', '+1555', '+1555|'],
  ['phone with +1', '', '3125550123', '+1 (312) 555-0123|'],
  ['phone with +1', '', '13125550123', '+1 (312) 555-0123|'],
  ['phone with +1', '+1 (|312', '{Backspace}', '+1 |(312'],
  ['phone with +1', '|+1 (312) 555', '{Delete}', '+1 (|312) 555'],
  ['phone with +1', '+|1 (312) 555', '{Delete}{Delete}', '+1 (|125) 55'],
  ['phone with +1', '+1| (312) 555', '{Backspace}', '+|1 (312) 555'],
  ['phone with +1', '+1 (|312|) ', '{Backspace}', '|'],
  ['phone', '(|555) ', '{Delete}{Delete}{Delete}', '|'],
  ['phone with +49', '', '40123456', '+49 40123456|'],
  ['phone with +49', '', '+4430', '+4430|'],
  ['Brazilian phone', '', '11933334444', '(11) 93333-4444|'],
  ['Brazilian phone', '(11) 93333-4444|', '{Backspace}', '(11) 9333-3444|'],
  ['CPF or CNPJ', '', '12345678901234', '12.345.678/9012-34|'],
  ['invoice', '', '1234', 'INV-1234|'],
  ['invoice', '', 'inv-1234', 'INV-1234|'],
  ['weight', '', '12', '12|'],
  ['weight', '', '[12]', '12| kg'],
  ['weight', '', '12 kg', '12 kg|'],
  ['weight', '', '[12] kg', '12 kg|'],
  ['weight', '', '[12]KG', '12 kg|'],
  ['weight', '', '[12]g', '12g| kg'],
  ['Japanese day', '', '2020年01月07日', '2020年01月07日|'],
  ['cents', '', '12.509', '12.509|'],
  ['amount', '', '1,250.00', '1,250.00|'],
  ['amount', '', '25,000', '25,000|'],
  ['amount', '', '19,99', '19,99|'],
  ['fraction', '', '1 250', '1 250|'],
  ['French amount', '', '1.250', '1.250|'],
  ['hours', '', '9.30', '9:30|'],
  ['integer', '', '12.50', '12.50|'],
  ['integer', '1|0000', '{Backspace}2', '2|0000'],
  ['up to 100', '', '1500', '1500|'],
  ['price', '', '12,50', '12.50|'],
  ['price', '', '.5', '0.5|'],
  ['price', '', '5x', '5x|'],
  ['price', '', '05', '05|'],
  ['price', '0|.5', '{Backspace}3', '3|.5'],
  ['decimal', '', '1,250', '1,250|'],
  ['decimal', '', '0,250', '0.250|'],
  ['en', '', '1234567.891', '1,234,567.891|'],
  ['en', '', '1,234,567', '1,234,567|'],
  ['en', '1,2|34,567', '{Backspace}', '1|34,567'],
  ['en', '1|,000,000', '{Backspace}2', '2|,000,000'],
  ['en', '1,|234', '{Backspace}', '|234'],
  ['en', '1,2|34', '.', '12.|34'],
  ['en', '1,|234', '[56]', '156|,234'],
  ['en', '1,234|', '{Backspace}', '123|'],
  ['en', '', '1234x', '1,234x|'],
  ['en', '', '1234x5', '1234x5|'],
  ['en', '', '1234x5{ArrowLeft}{Backspace}', '12,34|5'],
  ['en', '', '1234x{ArrowLeft}{Backspace}{Delete}', '123|'],
  ['de', '', '1.5', '1.5|'],
  ['de', '', '1234,5', '1.234,5|'],
  ['hi', '', '12345678', '1,23,45,678|'],
  ['day', '', '7.1.2020', '07.01.2020|'],
  ['day', '', '311220209', '31.12.20209|'],
  ['day', '1|5.12.2020', '8{Delete}', '18|.12.2020'],
  ['day', '', '3104', '31.04|'],
  ['day', '3|1.12.2020', '{Backspace}2', '2|1.12.2020'],
  ['day', '31.12|.2020', '{Backspace}{Backspace}01', '31.01|.2020'],
  ['day', '31.|12.2020', '{Backspace}0', '30|.12.2020'],
  ['US day', '|11/24|/2020', '12/25', '12/25|/2020'],
  ['US day', '|12/25|/2020', '12/25', '12/25|/2020'],
  ['US day', '|11/24|/2020', '1225', '12/25|/2020'],
  ['US day', '|11/24|/2020', '{Backspace}12/25', '12/25|/2020'],
  ['US day', '11/24|/2020', '{Backspace}{Backspace}25', '11/25|/2020'],
  ['US day', '|/2020', '12/25', '12/25|/2020'],
  ['US day', '11/24|/2020', '{Backspace}{Backspace}{Backspace}', '11|/2020'],
  ['short day', '', '12252020', '12/25/2020|'],
  ['time', '', '093000z', '09:30:00z|'],
])('a %s field with %j that gets %s shows %j', (name, shown, script, expected) => {
  expect(play(RULES[name], shown, script)).toBe(expected);
  if (RULES[name].status(shown.replaceAll('|', '')) !== 'dead')
    expect(play(RULES[name], shown, script, []), 'with pins').toBe(expected);
});

describe('with pins', () => {
  test.each([
    ['de', '12.500{Backspace}', '12.50|'],
    ['de', '12500{Backspace}', '1.250|'],
    ['de', '[12.500]{Backspace}', '1.250|'],
    ['de', '3.1415', '3.1415|'],
    ['de', '31415', '31.415|'],
    ['de', '1234.567', '1.234,567|'],
    ['de', '1.234.567', '1.234.567|'],
    ['de', '1.2345{Backspace}', '1.234|'],
    ['de', '1.234{Home}{Delete}2', '2|.234'],
    ['de', '1.234{Home}555{Delete}', '555|.234'],
    ['en', '3,1415', '3,1415|'],
    ['en', '1,234{Home}{ArrowRight}{Delete}', '1|34'],
    ['hi', '1234,567', '1234,567|'],
    ['hi', '1234,{Backspace}5', '12,345|'],
    ['hours', '1:234', '1:234|'],
    ['hours', '1234', '12:34|'],
    ['phone with or without +1', '5{Backspace}', '|'],
    ['phone with or without +1', '(5{Backspace}', '(|'],
    ['Brazilian phone', '11 9333-34444', '(11) 9333-34444|'],
    ['phone', '15550100123{Home}{ArrowRight}{Delete}', '(|555) 010-0123'],
  ])('a %s field that gets %s shows %j', (name, script, expected) => {
    expect(play(RULES[name], '', script, [])).toBe(expected);
  });

  test('a separator that replaces a selection is pinned, even where the selection began with the same', () => {
    expect(play(RULES.de, '3|.141|', '.1415', [])).toBe('3.1415|');
  });

  test('the result has them only on request', () => {
    expect(conform(RULES.phone, '(555-', { previous: '(555', pinned: [] }).pinned).toEqual([4, 5]);
    expect(conform(RULES.phone, '(555-', { previous: '(555' })).not.toHaveProperty('pinned');
    for (const pinned of ['1', 1, ['1']]) expect(() => conform(RULES.phone, '5', { pinned })).toThrow(TypeError);
  });
});

test.each([
  ['amount', '19,99', '19.99'],
  ['amount', '25,000', '25,000'],
  ['amount', '[12.50-]', '12.50-'],
  ['decimal', '[12.50-]', '12.50-'],
  ['decimal', '5,-', '5,-'],
  ['decimal', '1,250', '1,250'],
  ['decimal', '5.', '5'],
  ['decimal', '007', '7'],
  ['de', '3.1415', '3,1415'],
  ['de', '12.500{Backspace}', '12,50'],
  ['de', '1234.56', '1.234,56'],
  ['de', '1234.', '1.234'],
  ['zip', '12345-', '12345'],
  ['ipv4', '192,168,1,1', '192.168.1.1'],
  ['email', 'ann@example.com ', 'ann@example.com'],
  ['phone', 'x5550100123', 'x5550100123'],
  ['phone', '1-555-010-0123', '(1-555-010-0123'],
  ['iso', '[2024115]', '2024115'],
  ['iso', '[2024111]', '2024111'],
  ['iso', '2024-1-5', '2024-01-05'],
  ['iso', '2024111', '2024-11-1'],
  ['iso', '202411-1', '2024-11-01'],
  ['Japanese day', '2020年1月7', '2020年01月07日'],
  ['Japanese day', '2020111', '2020年11月1'],
  ['minute', '130', '13:0'],
  ['minute', '130:', '13:0:'],
  ['minute', '9:3', '09:3'],
  ['expiry', '129', '12/9'],
  ['expiry', '1/2', '01/2'],
  ['short day', '07/04/2020', '7/4/2020'],
  ['day', '15122020{Home}{ArrowRight}8{Delete}', '18.12.2020'],
])('a %s field that gets %s and is left holds %j', (name, script, expected) => {
  expect(visit(RULES[name], script)).toBe(expected);
});

test('without inputType, the side of the separators tells Delete from Backspace where it can', () => {
  const previous = '(555) 010-123';
  const textAfter = (caret) =>
    conform(RULES.phone, previous.slice(0, caret) + previous.slice(caret + 1), { caret, previous });
  expect([4, 5, 9].map((caret) => textAfter(caret).text)).toEqual(['(555) 101-23', '(550) 101-23', previous]);
});

test('without previous, every key stays too', () => {
  expect(conform(RULES.phone, '(555) 010-01234', { caret: 15 }).text).toBe('(555) 010-01234');
  expect(conform(RULES.phone, 'x5550100123', { caret: 11 }).text).toBe('x5550100123');
  expect(conform(RULES.phone, '55501001234', { caret: 11 }).text).toBe('55501001234');
  expect(conform(RULES.phone, '(555) 010-01234').text).toBe('(555) 010-01234');
  expect(conform(RULES.day, '7.10.2020', { caret: 9 }).text).toBe('07.10.2020');
});

test('without previous, separators move only if the text is one key away from fitting', () => {
  expect(conform(RULES.phone, '(5955) 010', { caret: 3 }).text).toBe('(595) 501-0');
  expect(conform(RULES.phone, '(55) 010-0', { caret: 3 }).text).toBe('(550) 100');
  for (let caret = 0; caret <= 10; caret++)
    expect(conform(RULES['ISO pattern'], '01-02-2024', { caret }).text).toBe('01-02-2024');
});

test.each([
  ['amount', '1,250'],
  ['fraction', '1,250'],
  ['decimal', '1,250'],
  ['decimal', '007'],
  ['digits', '1 2'],
])('without previous, a %s field that gets %s is not read as a paste', (name, typed) => {
  const type = (text, key) => conform(RULES[name], text + key, { caret: text.length + 1 }).text;
  expect([...typed].reduce(type, '')).toBe(typed);
});

test('a paste over a grouped number is not taken for an edit of it', () => {
  expect(conform(RULES.en, '1,5', { previous: '1,234', inputType: 'insertFromPaste' }).text).toBe('1.5');
});

describe('options for Maskito', () => {
  /** Runs the processors as `maskitoTransform` does, which gives a bare string the caret 0. */
  function transform({ preprocessors, postprocessors }, value, caret = 0, action = 'validation', before = value) {
    const stateOf = (text) => ({ value: text, selection: [caret, caret] });
    preprocessors[0]({}, action);
    return postprocessors[0](stateOf(value), stateOf(before)).value;
  }

  test('leave what an undo brought back, and go on masking other texts', () => {
    const options = toMaskito(RULES.amount);
    fieldWith(options, '19,9').dispatchEvent(Object.assign(new Event('input'), { inputType: 'historyUndo' }));
    expect([transform(options, '19,9', 4), transform(options, '7,5')]).toEqual(['19,9', '7.5']);
  });

  test('mask a string alike, whatever was typed before', () => {
    const options = toMaskito(RULES.amount);
    expect(transform(options, '19,9', 4, 'insert', '19,')).toBe('19,9');
    expect([transform(options, '19,9', 4), transform(options, '19,9')]).toEqual(['19,9', '19.9']);
  });
});

test('takes any check that holds a rule, and keeps its mask', () => {
  const { shape } = fields({ day: optional(RULES.day.label('no day')) });
  const even = allOf(
    withLimits(integer(), {}),
    satisfies((text) => Number(text) % 2 === 0, 'odd'),
  );
  expect([conform(shape.day, '7.1.2020').text, conform(shape.day, '').status]).toEqual(['07.01.2020', 'match']);
  expect([conform(even, '04'), conform(even, '03').status]).toEqual([
    { text: '4', caret: 1, status: 'match' },
    'partial',
  ]);
  expect(() => conform(unique(), 'a')).toThrow('a check that holds one');
});

test('a rule of your own can bring a mask', () => {
  const hex = withMask(regex('#[0-9a-f]{6}'), ({ text, kind }) => {
    const long = kind === 'paste' && /^#\w{3}$/.test(text) && text.replace(/\w/g, '$&$&');
    return long ? { text: long, caret: 7 } : undefined;
  });
  expect([conform(hex, '#f80'), play(hex, '', '#f80')]).toEqual([
    { text: '#ff8800', caret: 7, status: 'match' },
    '#f80|',
  ]);
  for (const mask of [
    { kind: 'date', format: 'DD' },
    { kind: 'fields', format: '##' },
    { kind: 'number', point: '.', group: ',' },
  ])
    expect(errorOf(() => withMask(regex('a'), mask)).code).toBe('INVALID_OPTION');
});

describe('a value does not become another', () => {
  const austrian = regex(/AT\d\d( \d{4}){2}/);
  const american = regex(/\+1 \(\d{3}\) \d{3}-\d{4}/);
  const { expiry } = RULES;
  const clock = withMask(regex(/([01]\d|2[0-3]):[0-5]\d/), { kind: 'fields', format: 'HH:mm' });

  test.each([
    ['another country', austrian, '', '[LT12 1000 0111]', 'LT12 1000 0111|'],
    ['the same, typed', austrian, '', 'LT12 1000', 'LT12 1000|'],
    ['another prefix', regex(/INV-\d{4}/), '', '[PO 1234]', 'PO 1234|'],
    ['a national number', regex(/\+\d{7,15}/), '', '[(312) 222-2223]', '(312) 222-2223|'],
    ['a number that is one short', american, '', '[1 (312) 222-222]', '+1 (312) 222-222|'],
    ['a trunk prefix', regex(/\+49 \d{3} \d{6,9}/), '', '[+49 (0)171 1234567]', '+49 (0)171 1234567|'],
    ['an emptied field', american, '', '3{Backspace}', '|'],
    ['an afternoon', clock, '', '9:30 pm', '09:30 pm|'],
    ['a year of four digits', expiry, '', '12/2029', '12/2029|'],
    ['the same under a pattern', regex(/\d\d\/\d\d/), '', '12/2029', '12/2029|'],
    ['thousands', decimal(), '', '1.5k', '1.5k|'],
    ['an exponent', decimal(), '', '1e3', '1e3|'],
    ['an hour with one digit', regex(/([01]\d|2[0-3]):[0-5]\d/), '', '1:23', '1:23|'],
    ['a last field with one digit', date(), '', '[2020/1/2]', '2020-01-02|'],
  ])('%s', (_, rule, shown, script, expected) => expect(play(rule, shown, script)).toBe(expected));

  test.each([
    [phone(), '+44 (0)20 7946 0958'],
    [phone(), '+44 （ 0 ） 20 7946 0958'],
    [phone(), '+49 30 123456 / 57'],
    [phone(), '(+49) 30/123456/57'],
    [regex(/\+\d{1,3}( \d{1,4}){2,5}/), '+44 (0)20 7946 0958'],
    [regex(/\+\d{13}/), '+44 (0)20 7946 0958'],
    [regex(/\+49 \d{3} \d{6,9}/), '+49 (0)30 1234567'],
    [regex(/\+49 \d\d \d{6}(-\d+)?/), '+49 30 123456 / 57'],
    [regex(/\+49 \d\d \d{6}(-\d+)?/), '+49 30/123456/57'],
  ])('a phone number with more than its digits does not match: %# %s', (rule, text) => {
    const results = [play(rule, '', text).replace('|', ''), conform(rule, text).text, visit(rule, text)];
    expect(results.filter(rule.test)).toEqual([]);
  });

  test.each([
    [phone(), '+1 (415) 555-0123', '+14155550123'],
    [phone(), '+49 171/1234567', '+491711234567'],
    [american, '+1(312)555-0123', '+1 (312) 555-0123'],
    [regex(/\+1 \d{3} \d{4}/), '+1 (312) 5550', '+1 312 5550'],
    [regex(/\d\d-\d\d(-\d{4})?/), '12/25/2020', '12-25-2020'],
  ])('other brackets and slashes are decoration: %# %s', (rule, text, expected) => {
    expect([visit(rule, text), conform(rule, text).text]).toEqual([expected, expected]);
  });

  test.each([
    ['211.2012', 1, '2|.11.2012'],
    ['12.02012', 4, '12.0|.2012'],
    ['120.2012', 3, '12.0|.2012'],
  ])('a key over a selection with a separator, which leaves %s', (text, caret, expected) => {
    const got = conform(date({ format: 'DD.MM.YYYY' }), text, { caret, previous: '12.11.2012' });
    expect(`${got.text.slice(0, got.caret)}|${got.text.slice(got.caret)}`).toBe(expected);
  });
});
