import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDecoder, decodeText } from '@heddle/unicode';
import { errorOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { surveyUtf8 } from '../src/decoding/utf8.js';

const SAVERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};
const TEXTS = [
  'a',
  'cat\ndog\n',
  'Crème brûlée, 5 €\r\n',
  'Привет',
  '一\n东京\n上海\n',
  'あい\n',
  'สวัสดี\n',
  'hi 😀\n',
  `${'x'.repeat(5000)}é\ufeff`,
];

function streamed(bytes, size) {
  const decoder = createDecoder();
  let text = '';
  for (let i = 0; i < bytes.length; i += size) text += decoder.write(bytes.subarray(i, i + size));
  return { text: text + decoder.end(), encoding: decoder.encoding };
}

test.each(Object.keys(SAVERS))('detects %s with or without a mark, whole and in chunks', (encoding) => {
  for (const text of TEXTS) {
    for (const bytes of [text, `\ufeff${text}`].map(SAVERS[encoding])) {
      for (const result of [decodeText(bytes), streamed(bytes, 1), streamed(bytes, 7)])
        expect(result).toEqual({ text, encoding });
    }
  }
});

test('turns to Windows-1252 however late its first byte comes', () => {
  const bytes = Buffer.concat([Buffer.alloc(3_000_000, 'abc\n'), Buffer.of(0x93, 0xe9, 0x80, 0x94)]);
  for (const { text, encoding } of [decodeText(bytes), streamed(bytes, 65_536)])
    expect([text.slice(-5), encoding]).toEqual(['\n“é€”', 'windows-1252']);
  expect(decodeText(Buffer.from('caf\xe9', 'latin1')).text).toBe('café');
});

test('UTF-8 with a stray control is not UTF-16', () => {
  for (const text of ['hello\0world\n', 'ab\x01\x02', 'bell\x07 rings\n', 'a\x07'])
    expect(decodeText(Buffer.from(text))).toEqual({ text, encoding: 'utf-8' });
});

test('mixed, cut and unknown encodings are refused with their cause', () => {
  const mixed = Buffer.concat([Buffer.from(`é${' '.repeat(3000)}`), Buffer.of(0xe9, 0x20)]);
  for (const read of [decodeText, (bytes) => streamed(bytes, 5)])
    expect(errorOf(() => read(mixed))).toMatchObject({ code: 'INVALID_INPUT', index: 3002 });
  expect(errorOf(() => decodeText(SAVERS['utf-16le']('\ufeffab').subarray(0, 5))).code).toBe('INVALID_INPUT');
  expect(errorOf(() => decodeText(Buffer.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0))).message).toContain('UTF-32');
  expect(errorOf(() => decodeText(Buffer.of(), { encoding: 'klingon' })).code).toBe('INVALID_OPTION');
  expect(() => decodeText('text')).toThrow(TypeError);
});

test('takes other encodings by name', () => {
  expect(decodeText(Buffer.of(0x93, 0x8c, 0x8b, 0x9e), { encoding: 'sjis' })).toEqual({
    text: '東京',
    encoding: 'shift_jis',
  });
  expect(decodeText(Buffer.of(0x80), { encoding: 'latin1' }).text).toBe('€');
});

test('the survey of UTF-8 agrees with the runtime', () => {
  const bytes = fc.array(
    fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(bytes, (list) => (surveyUtf8(Buffer.from(list)).invalid === 0) === isUtf8(Buffer.from(list))),
    { numRuns: ifLong(20_000) },
  );
});

test.each([
  ['8c63', 'euc-kr', '똠'],
  ['a2e3', 'gbk', '€'],
  ['9068', 'big5', '邨'],
  ['aa', 'iso-8859-16', 'Ș'],
])('decodes %s as %s by the standard', (bytes, encoding, text) => {
  expect(decodeText(Buffer.from(bytes, 'hex'), { encoding }).text).toBe(text);
});

test('an eager decoder gives even the shortest line at once', () => {
  for (const line of ['\n', 'ab\n', 'é\n']) expect(createDecoder({ eager: true }).write(Buffer.from(line))).toBe(line);
});
