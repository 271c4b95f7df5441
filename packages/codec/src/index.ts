/**
 * Base-N, varints, escapes, short IDs and coupon codes.
 *
 * @module @heddle/codec
 */
export { chain, type Codec } from '@heddle/core';
export { base16, base32, base32crockford, base58, base64, base64url, hex, type BytesCodec } from './bytes/bases.js';
export { constantTimeEqual } from './bytes/constant-time.js';
export { lenient } from './bytes/lenient.js';
export { utf8 } from './bytes/utf8.js';
export { csvField, shellWord, spreadsheetField } from './escapes/fields.js';
export { html } from './escapes/html.js';
export { javaString, jsonString, regexLiteral } from './escapes/source-code.js';
export { couponCodec, type CouponCodec, type CouponOptions } from './keyed/coupon-codec.js';
export { formatCipher, type FormatCipherOptions } from './keyed/format-cipher.js';
export { idCodec, type IdOptions } from './keyed/id-codec.js';
export type { Key, KeyOptions } from './keyed/key.js';
export { radix, type RadixOptions } from './numbers/radix.js';
export { varint, zigzag } from './numbers/varint.js';
export { codecPlugin } from './plugin.js';
