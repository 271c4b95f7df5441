/**
 * Directory walking, for Node.
 *
 * @module @heddle/glob/node
 */
export type { WalkOptions } from './options.js';
export { walk, walkSync } from './walk.js';
