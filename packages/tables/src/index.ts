/**
 * Reads, checks and edits CSV, TSV and JSON Lines, with the line and column of every fault.
 *
 * @module @heddle/tables
 */
export { editTable } from './edit-table.js';
export { distinctKeys, type DistinctKeys, type Key } from './judging/distinct.js';
export type { DialectOptions, KnownValues, ReadOptions } from './options.js';
export { readTable } from './read-table.js';
export type { Signal, TableSource } from './source/chunks.js';
export type { FailedRow, Layout, Note, PassedRow, Quoting, Row, Rows, TableForm, TableIssue } from './types.js';
