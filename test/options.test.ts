import { expect, test } from 'vitest';
import { couponCodec, formatCipher, idCodec, radix } from '@heddle/codec';
import { packIds, unpackIds } from '@heddle/compression';
import { finder, keywords, length, lexer, linearRegExp, literal, repeat, splitFields } from '@heddle/core';
import { glob, globSet } from '@heddle/glob';
import { walk } from '@heddle/glob/node';
import { decimal, integer, ipv4 } from '@heddle/numeric';
import { errorOf } from './arbitraries.js';

test.each([
  [length, [], 'min'],
  [repeat, ['a'], 'max'],
  [finder, [literal('a')], 'wholeWord'],
  [linearRegExp, ['a', ''], 'maxSteps'],
  [keywords, [[]], 'ignoreCase'],
  [splitFields, [''], 'separator'],
  [lexer, [{}], 'skip'],
  [glob, ['*'], 'dot'],
  [globSet, [['*']], 'dot'],
  [walk, ['.'], 'gitignore'],
  [integer, [], 'width'],
  [decimal, [], 'maxFractionDigits'],
  [ipv4, [], 'cidr'],
  [radix, ['01'], 'width'],
  [idCodec, [], 'minLength'],
  [couponCodec, [], 'count'],
  [formatCipher, [], 'context'],
  [packIds, [[]], 'keepOrder'],
  [unpackIds, [''], 'bigint'],
])('%o refuses a misspelt option, and one of the wrong type', (create, args, option) => {
  expect(errorOf(() => create(...args, { [option.toUpperCase()]: 1 })).message).toContain(option);
  expect(() => create(...args, { [option]: {} })).toThrow(TypeError);
});
