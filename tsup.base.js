/** What every build shares. */
export const base = { format: 'esm', target: 'es2022', clean: true, silent: true };

/**
 * A library is built file by file. With `sideEffects: false`, a user's bundler can then drop whole
 * modules along with their dependencies, such as the regex parser.
 */
export function library(entries = ['src/index.ts']) {
  return {
    ...base,
    entry: ['src/**/*.ts', '!src/**/*.d.ts'],
    bundle: false,
    dts: { entry: entries, compilerOptions: { ignoreDeprecations: '6.0' } },
  };
}
