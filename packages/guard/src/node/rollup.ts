import type { GuardOptions } from './options.js';
import { unplugin } from './unplugin.js';

/** The guard as a plugin for Rollup: add `guard()` or `guard({ exclude: 'src/vendor' })` to `plugins`. */
export default function guard(options?: GuardOptions): { name: string } {
  return unplugin.rollup(options) as { name: string };
}
