import { codecPlugin } from '@heddle/codec';
import { compressionPlugin } from '@heddle/compression';
import { globPlugin } from '@heddle/glob';
import { numericPlugin } from '@heddle/numeric';
import { unicodePlugin } from '@heddle/unicode';

/** The plugins of Heddle's own packages. This module is loaded only by commands that read a spec. */
export const BUILT_IN_PLUGINS = [unicodePlugin, numericPlugin, globPlugin, codecPlugin, compressionPlugin];
