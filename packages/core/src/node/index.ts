/**
 * Searching bytes, for Node.
 *
 * @module @heddle/core/node
 */
export { lineFilter, type LineFilter, type LineFilterOptions } from './line-filter.js';
