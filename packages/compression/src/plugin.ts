import { defineCodec, expectOptions, type Host, type NestedRule, type Plugin, type Rule } from '@heddle/core';
import { delta } from './delta.js';
import { ID_OPTIONS, packIds, unpackIds, type PackOptions, type UnpackOptions } from './ids/pack-ids.js';
import { ruleCompressor } from './rule-compressor.js';
import { runLength } from './run-length.js';
import { compressText, decompressText, type DecompressOptions } from './text/compress-text.js';

const ids = {
  description: 'IDs as a URL-safe token, sorted and without repeats unless { keepOrder }. Also { bigint, maxLength }.',
  from: 'integers',
  options: ID_OPTIONS,
  create(spec: PackOptions & UnpackOptions = {}) {
    expectOptions(spec);
    return defineCodec({
      encode: (list: (number | bigint)[]) => packIds(list, spec),
      // Unless the spec chooses, each ID is a number where that is safe.
      decode: (token: string) =>
        spec.bigint === undefined
          ? unpackIds(token, { ...spec, bigint: true }).map((id) => (id > Number.MAX_SAFE_INTEGER ? id : Number(id)))
          : unpackIds(token, spec),
    });
  },
} as const;

/**
 * This package's codecs, by name.
 *
 * @example
 * const ids = createHeddle().use(compressionPlugin).codec(['ids']);
 * ids.decode(ids.encode([2, 1])); // => [1, 2]
 */
export const compressionPlugin = {
  name: 'compression',
  codecs: {
    ids,
    packIds: ids,
    compressText: {
      description: 'Any text as a URL-safe token: { dictionary, maxLength }.',
      options: { dictionary: 'string', maxLength: 'number' },
      create(spec: DecompressOptions = {}) {
        expectOptions(spec);
        return defineCodec({
          encode: (text: string) => compressText(text, spec),
          decode: (token) => decompressText(token, spec),
        });
      },
    },
    ruleCompressor: {
      description: 'A string of a rule as a URL-safe token of its rank.',
      create: (spec: NestedRule, host: Host) => ruleCompressor(host.rule(spec) as Rule),
    },
    runLength: { description: 'Text with its runs counted: aaab is 3ab.', options: {}, create: () => runLength },
    delta: {
      description: 'Numbers as their differences.',
      from: 'integers',
      to: 'integers',
      options: {},
      create: () => delta,
    },
  },
} satisfies Plugin;
