import type { GuardOptions } from './options.js';
import { unplugin } from './unplugin.js';

/** The guard as a plugin for Vite: add `guard()` or `guard({ exclude: 'src/vendor' })` to `plugins`. */
export default function guard(options?: GuardOptions): { name: string } {
  return unplugin.vite(options) as { name: string };
}
