/**
 * Directory walking, for Node.
 *
 * @module @heddle/glob/node
 */
export { walk, type WalkOptions } from './walk.js';
