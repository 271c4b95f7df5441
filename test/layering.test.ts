import { expect, test } from 'vitest';
import { violation } from '../scripts/layering.js';

test.each([
  ['packages/core/src/rules/rule.ts', '../chars/char-set.js'],
  ['packages/core/src/rules/regex/parse.ts', '../rule.js'],
  ['packages/glob/src/glob.ts', '@heddle/numeric'],
  ['packages/glob/src/node/walk.ts', 'node:fs'],
  ['apps/cli/src/main.ts', '@heddle/codec'],
])('%s may import %s', (file, specifier) => {
  expect(violation(file, specifier)).toBeUndefined();
});

test.each([
  ['packages/core/src/chars/char-set.ts', '../rules/rule.js'],
  ['packages/core/src/search/finder.ts', '../analysis/count.js'],
  ['packages/core/src/rules/rule.ts', '@heddle/unicode'],
  ['packages/glob/src/glob.ts', '@heddle/core/dist/rules/rule.js'],
  ['packages/glob/src/glob.ts', '../../core/src/index.js'],
  ['packages/glob/src/glob.ts', 'node:fs'],
  ['apps/cli/src/input/source.ts', '../output/stdout.js'],
  ['packages/glob/src/index.ts', './node/walk.js'],
  ['packages/core/src/engines/scanner.ts', '#fast-paths'],
])('%s may not import %s', (file, specifier) => {
  expect(violation(file, specifier)).toBeTypeOf('string');
});
