import type { GuardOptions } from './options.js';
import { unplugin } from './unplugin.js';

/** The guard as a plugin for webpack: add `guard()` or `guard({ exclude: 'src/vendor' })` to `plugins`. */
export default function guard(options?: GuardOptions): { apply(compiler: unknown): void } {
  return unplugin.webpack(options);
}
