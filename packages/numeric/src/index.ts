/**
 * Number parsing, number rules and bit sets.
 *
 * @module @heddle/numeric
 */
export { arrangementKey } from './bits/arrangement-key.js';
export { bitField, type BitField, type BitFieldOptions, type SameKind } from './bits/bit-field.js';
export { BitSet } from './bits/bit-set.js';
export { flags, type Flags } from './bits/flags.js';
export { INT32, INT64, UINT32, UINT64, type Range } from './bounds.js';
export { findNumbers, type FoundNumber } from './finding/find-numbers.js';
export type { AmountOptions } from './parsing/amounts.js';
export { inferType, type ColumnType } from './parsing/infer-type.js';
export { parseBigInt, parseInteger, type IntegerOptions } from './parsing/integers.js';
export type { NumberOptions } from './parsing/notation.js';
export { isNumeric, parseDecimal, parseNumber } from './parsing/numbers.js';
export { numericPlugin, type IntegerSpec } from './plugin.js';
export { decimal, type DecimalRuleOptions } from './rules/decimal.js';
export { integer, type IntegerRuleOptions } from './rules/integer.js';
export { integerRange, type IntegerRangeOptions } from './rules/integer-range.js';
export { ipv4, type Ipv4Options } from './rules/ipv4.js';
