import { HeddleError, wrongType } from '@heddle/core';

/** Inclusive bounds. One that is left out is open. */
export interface Range {
  /** The least value allowed. */
  readonly min?: number | bigint;
  /** The greatest value allowed. */
  readonly max?: number | bigint;
}

/** The range of a signed 32-bit integer. */
export const INT32 = /* @__PURE__ */ Object.freeze({ min: -2147483648, max: 2147483647 });

/** The range of an unsigned 32-bit integer. */
export const UINT32 = /* @__PURE__ */ Object.freeze({ min: 0, max: 4294967295 });

/** The range of a signed 64-bit integer. */
export const INT64 = /* @__PURE__ */ Object.freeze({ min: -9223372036854775808n, max: 9223372036854775807n });

/** The range of an unsigned 64-bit integer. */
export const UINT64 = /* @__PURE__ */ Object.freeze({ min: 0n, max: 18446744073709551615n });

/** Throws unless both bounds are numbers or bigints, in order. */
export function expectRange(min: unknown, max: unknown): void {
  if (typeof min !== 'number' && typeof min !== 'bigint') throw wrongType('min', 'a number or a bigint', min);
  if (typeof max !== 'number' && typeof max !== 'bigint') throw wrongType('max', 'a number or a bigint', max);
  if (!(min <= max)) throw new HeddleError('INVALID_OPTION', 'min must be a number that is not above max.');
}
