/**
 * Graphemes, case, accents, scripts, confusables, collation and byte decoding.
 *
 * @module @heddle/unicode
 */
export { equalsIgnoreCase, foldCase } from './case/fold-case.js';
export { camelCase, kebabCase, pascalCase, snakeCase } from './case/identifier-case.js';
export { isBlank, isLowerCase, isUpperCase } from './case/predicates.js';
export { capitalize, titleCase } from './case/title-case.js';
export { removeAccents } from './cleaning/accents.js';
export { stripInvisible } from './cleaning/invisible.js';
export { limitMarks } from './cleaning/marks.js';
export { foldPunctuation } from './cleaning/punctuation.js';
export { comparer, type AlphabetOptions, type CollationOptions } from './comparer.js';
export {
  createDecoder,
  decodeText,
  type Decoded,
  type DecodeOptions,
  type Decoder,
  type DecoderOptions,
} from './decoding/decoder.js';
export type { LocaleOptions } from './locale.js';
export { unicodePlugin } from './plugin.js';
export { foldLookalikes } from './scripts/fold-lookalikes.js';
export { script, scripts } from './scripts/scripts.js';
export { areConfusable, skeleton } from './scripts/skeleton.js';
export { graphemeCount, graphemes, reverse, truncate, type TruncateOptions } from './segments/graphemes.js';
export { countSyllables } from './segments/syllables.js';
export { words } from './segments/words.js';
