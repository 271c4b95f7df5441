import type { GuardOptions } from './options.js';
import { unplugin } from './unplugin.js';

/** The guard as a plugin for esbuild: add `guard()` or `guard({ exclude: 'src/vendor' })` to `plugins`. */
export default function guard(options?: GuardOptions): { name: string; setup(build: unknown): void } {
  return unplugin.esbuild(options);
}
