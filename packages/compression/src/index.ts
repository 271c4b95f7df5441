/**
 * Short URL-safe tokens for ID lists, text and strings of a known format.
 *
 * @module @heddle/compression
 */
export { delta } from './delta.js';
export { packIds, unpackIds, type PackOptions, type UnpackOptions } from './ids/pack-ids.js';
export { compressionPlugin } from './plugin.js';
export { ruleCompressor } from './rule-compressor.js';
export { runLength } from './run-length.js';
export { compressText, decompressText, type CompressOptions, type DecompressOptions } from './text/compress-text.js';
