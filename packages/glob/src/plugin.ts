import { expectOptions, type Plugin } from '@heddle/core';
import { globRule } from './glob-list.js';
import { GLOB_OPTIONS, type GlobOptions } from './glob.js';

/** A glob with options, as JSON. */
export interface GlobSpec extends GlobOptions {
  /** A glob, or a list in which `!pattern` excludes. */
  readonly pattern: string | readonly string[];
}

/**
 * This package's rule, by name.
 *
 * @example
 * createHeddle().use(globPlugin).rule({ glob: ['*.ts', '!*.d.ts'] }).test('a.ts'); // => true
 */
export const globPlugin = {
  name: 'glob',
  rules: {
    glob: {
      description: 'Matches a glob, a list of them, or { pattern, dot, ignoreCase, separators }.',
      options: { pattern: 'any', ...GLOB_OPTIONS },
      create(spec: string | readonly string[] | GlobSpec) {
        if (typeof spec === 'string' || Array.isArray(spec)) return globRule(spec as GlobSpec['pattern']);
        expectOptions(spec, 'the argument');
        const { pattern, ...options } = spec as GlobSpec;
        return globRule(pattern, options);
      },
    },
  },
} satisfies Plugin;
