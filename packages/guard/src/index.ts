/**
 * Protects a program and its dependencies from ReDoS, as they load or in a build.
 *
 * @module @heddle/guard
 */
export { protect } from './runtime/protect.js';
export { slowTextCode } from './slow-code.js';
export { findRegExps, type RegExpSite } from './source/sites.js';
