import { expectCount, expectOptions, expectString } from '@heddle/core';
import { collectGraphemes, countGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme';

/** How `truncate` marks a cut. */
export interface TruncateOptions {
  /** Ends a text that was cut, and counts towards the length. The default is none. */
  readonly ellipsis?: string;
}

/**
 * The characters that a person sees. It serves as core's `split` option.
 *
 * @example
 * graphemes('🇩🇪!'); // => ['🇩🇪', '!']
 * isUnique('🇩🇪🇪🇸', { split: graphemes }); // => true
 */
export function graphemes(text: string): string[] {
  expectString(text);
  return collectGraphemes(text);
}

/**
 * How many characters a person sees.
 *
 * @example
 * graphemeCount('👩‍👩‍👧'); // => 1
 */
export function graphemeCount(text: string): number {
  expectString(text);
  return countGraphemes(text);
}

/**
 * The text cut to at most `max` graphemes, the ellipsis included.
 *
 * @example
 * truncate('🇩🇪🇪🇸🇫🇷', 2, { ellipsis: '…' }); // => '🇩🇪…'
 * truncate('ab', 2, { ellipsis: '…' }); // => 'ab'
 */
export function truncate(text: string, max: number, options: TruncateOptions = {}): string {
  expectString(text);
  expectCount(max, 'max', 0, Infinity);
  expectOptions(options);
  const { ellipsis = '' } = options;
  expectString(ellipsis, 'ellipsis');
  const marker = graphemes(ellipsis).slice(0, max);
  let count = 0;
  let end = 0;
  for (const grapheme of splitGraphemes(text)) {
    if (++count > max) return text.slice(0, end) + marker.join('');
    if (count <= max - marker.length) end += grapheme.length;
  }
  return text;
}

/**
 * The text backwards, with each grapheme kept whole.
 *
 * @example
 * reverse('a🇩🇪b'); // => 'b🇩🇪a'
 */
export function reverse(text: string): string {
  return graphemes(text).reverse().join('');
}
