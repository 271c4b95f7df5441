import { codecPlugin } from '@heddle/codec';
import { compressionPlugin } from '@heddle/compression';
import { createHeddle } from '@heddle/core';
import { formatsPlugin } from '@heddle/formats';
import { globPlugin } from '@heddle/glob';
import { numericPlugin } from '@heddle/numeric';
import { unicodePlugin } from '@heddle/unicode';

/** A host with every package's plugin. */
export const fullHost = (key) =>
  createHeddle({ key })
    .use(unicodePlugin)
    .use(numericPlugin)
    .use(globPlugin)
    .use(codecPlugin)
    .use(compressionPlugin)
    .use(formatsPlugin);
