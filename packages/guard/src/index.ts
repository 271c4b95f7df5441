/**
 * Protects a program and its dependencies from ReDoS, with no change to their code.
 *
 * @module @heddle/guard
 */
export { protect } from './protect.js';
export { slowTextCode } from './slow-code.js';
export { fixRegExps } from './source/fixes.js';
export { findRegExps, type RegExpSite } from './source/sites.js';
