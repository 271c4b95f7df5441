import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields, list, optional, regex } from '@heddle/core';
import { integer } from '@heddle/numeric';
import { textOf } from '../../../test/arbitraries.js';
import { ifLong } from '../../../test/long.js';
import { offsetInString, scanJson } from '../src/json/scan.js';
import { brief, rowsOf } from './collect.js';

test('every value is found where JSON.parse reads it', () => {
  const key = textOf(['a', '"', '\\', ',', '}', ':', ' ', '\n', '\u0001'], 3);
  fc.assert(
    fc.property(fc.dictionary(key, fc.oneof(key, fc.jsonValue())), fc.nat(2), (given, indent) => {
      const json = JSON.stringify(given, null, indent);
      let last;
      const fault = scanJson(json, (path, from, to) => {
        last = path.reduce((outer, step) => outer[step], JSON.parse(json));
        expect(JSON.parse(json.slice(from, to))).toEqual(last);
        if (typeof last === 'string') expect(offsetInString(json, from, last.length)).toBe(to - 1);
      });
      expect([fault, last]).toEqual([undefined, JSON.parse(json)]);
    }),
    { numRuns: ifLong(200) },
  );
});

test('a fault is found in exactly the texts that JSON.parse refuses', () => {
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const junk = textOf([...'{}[],: "\\01-.e\t', '"a"', '"a":', 'true', '\\u12', '[1', '{"b":2'], 6);
  expect(fc.sample(junk, 20_000).filter((text) => parses(text) === (scanJson(text) !== undefined))).toEqual([]);
  expect(scanJson('['.repeat(200_000))).toEqual({ cause: 'a value expected', offset: 200_000 });
});

test('lists and objects are judged, and their faults have places', async () => {
  const form = fields({ tags: list(regex('[a-z]+')), home: fields({ zip: integer() }) }, { convert: true });
  const text = '{"tags":["a"],"home":{"zip":"5"},"n":1}\n{"tags":["a","b1"],"home":{}}\n';
  expect(brief(await rowsOf(text, form))).toEqual([
    { tags: ['a'], home: { zip: 5 }, n: 1 },
    '2:16 tags 1 unexpected; 2:27 home zip required',
  ]);
  await expect(rowsOf('tags,home\na,b\n', form)).rejects.toThrow('a cell holds one text');
});

test('no number loses a digit', async () => {
  const rows = await rowsOf('{"a":12345678901234567890,"b":[{"c":1e999}],"d":1e21,"e":1.50}\n');
  expect(brief(rows)).toEqual([{ a: '12345678901234567890', b: [{ c: '1e999' }], d: 1e21, e: 1.5 }]);
  expect(rows.notes).toEqual([expect.stringMatching(/^digits: Line 1/)]);
  expect(brief(await rowsOf('{"a":12345678901234567890}', fields({ a: integer() }, { convert: true })))).toEqual([
    '1:6 a inexact',
  ]);
});

test('a misspelt optional field gets a note, and options for tables are refused', async () => {
  const { notes } = await rowsOf('# x\n{"emial":"a"}\n', fields({ email: optional(regex('a')) }), { comment: '#' });
  expect(notes).toEqual([expect.stringMatching(/no field "email".*Did you mean "emial"/)]);
  await expect(rowsOf('{"a":1}\n', undefined, { header: 1 })).rejects.toThrow('is JSON Lines');
});

test('otherColumns: false keeps the named fields that a line has, whatever they are called', async () => {
  const text = optional(regex('.*'));
  const form = fields({ a: text, ['__proto__']: text, constructor: text });
  const rows = await rowsOf('{"a":"1","b":"2"}\n{"__proto__":"3","constructor":"4"}\n', form, { otherColumns: false });
  expect(rows.map(({ value }) => JSON.stringify(value))).toEqual(['{"a":"1"}', '{"__proto__":"3","constructor":"4"}']);
});
