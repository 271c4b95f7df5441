/**
 * Globs, glob sets and gitignore.
 *
 * @module @heddle/glob
 */
export { gitignore, type Explanation, type Gitignore } from './gitignore/gitignore.js';
export { globSet, type GlobSet } from './glob-set.js';
export { canMatchInside, escapeGlob, glob, type GlobOptions } from './glob.js';
export { globPlugin, type GlobSpec } from './plugin.js';
