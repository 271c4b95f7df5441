/**
 * Turns the guard on from code, with options, and tells whether it is on.
 *
 * @module @heddle/guard/node
 */
export type { SlowSearch } from '../runtime/events.js';
export type { GuardOptions } from './options.js';
export { register, status, type GuardStatus } from './setup.js';
