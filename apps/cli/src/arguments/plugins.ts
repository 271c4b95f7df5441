import { codecPlugin } from '@heddle/codec';
import { compressionPlugin } from '@heddle/compression';
import type { Plugin } from '@heddle/core';
import { formatsPlugin } from '@heddle/formats';
import { globPlugin } from '@heddle/glob';
import { numericPlugin } from '@heddle/numeric';
import { unicodePlugin } from '@heddle/unicode';

/** The plugins of Heddle's own packages. This module is loaded only by commands that read a spec. */
export const BUILT_IN_PLUGINS = [unicodePlugin, numericPlugin, globPlugin, codecPlugin, compressionPlugin];

/** The ready-made formats, less those whose names a user's plugin has: `luhn` and `date` are names that many would pick. */
export function formatsBesides(taken: readonly string[]): Plugin {
  const rules = Object.entries(formatsPlugin.rules).filter(([name]) => !taken.includes(name));
  return { name: formatsPlugin.name, rules: Object.fromEntries(rules) };
}
