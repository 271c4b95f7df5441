import { unicodePlugin } from '@heddle/unicode';

/** The plugins of Heddle's own packages. This module is loaded only by commands that read a spec. */
export const BUILT_IN_PLUGINS = [unicodePlugin];
