import { expectString } from '@heddle/core';
import { localesOf, type LocaleOptions } from '../locale.js';

/** `Intl.Segmenter` copies its whole input for every segment, so it is fed pieces of about this size. */
const PIECE = 512;
/** Boundaries this close to the end of a piece may depend on what follows, so they are found again in the next. */
const MARGIN = 64;

/** A word, or what lies between two. */
export interface WordSegment {
  readonly text: string;
  readonly isWord: boolean;
}

let last: { locale: string; segmenter: Intl.Segmenter } | undefined;

/** The whole text, cut at word boundaries, in linear time. */
export function* wordSegments(text: string, locales: [string, string]): Generator<WordSegment> {
  if (last?.locale !== locales[0]) {
    last = { locale: locales[0], segmenter: new Intl.Segmenter(locales, { granularity: 'word' }) };
  }
  const { segmenter } = last;
  for (let start = 0, size = PIECE; start < text.length;) {
    const isLast = start + size >= text.length;
    const from = start;
    for (const { segment, index, isWordLike = false } of segmenter.segment(text.slice(start, start + size))) {
      const end = index + segment.length;
      if (!isLast && end > size - MARGIN) break;
      yield { text: segment, isWord: isWordLike };
      start += segment.length;
      // Dictionary-based scripts are read in runs, so the best place to start afresh is between two of those.
      if (size > PIECE || (!isLast && !isWordLike && end > PIECE / 2)) break;
    }
    size = start === from ? 2 * size : PIECE;
  }
}

/**
 * The words of a text, without the spaces and punctuation between them. It knows scripts that use no spaces.
 *
 * @example
 * words("It's 3.5 km."); // => ["It's", '3.5', 'km']
 * words('今日は晴れ', { locale: 'ja' }); // => ['今日', 'は', '晴れ']
 */
export function words(text: string, options: LocaleOptions = {}): string[] {
  expectString(text);
  const found: string[] = [];
  for (const segment of wordSegments(text, localesOf(options))) if (segment.isWord) found.push(segment.text);
  return found;
}
