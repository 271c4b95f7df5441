import { expectString } from '@heddle/core';

/** The places where an invisible character is part of the spelling. Each allows one, so none can hide a message. */
const MEANINGFUL = [
  // The flags of regions, such as Scotland's, are spelt in tag characters.
  /(?<=\u{1f3f4})[\u{e0061}-\u{e007a}]{2}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{1,4}\u{e007f}/u,
  // Emoji: text or picture style, and joins.
  /(?<=\p{Emoji})(?<![#*\d])[\ufe0e\ufe0f]|(?<=[#*\d])\ufe0f(?=\u20e3)/u,
  /(?<=\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?)\u200d(?=\p{Extended_Pictographic})/u,
  // Joiners, in the scripts that shape their letters. Some spellings use one of each.
  /(?<=[\p{L}\p{M}])(?<![\p{DI}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u0300-\u036f])(?:\u200d\u200c\u200d|\u200c\u200d?|\u200d\u200c?)/u,
  // Variants of ideographs, symbols and some letters.
  /(?<=\p{sc=Han})[\ufe00-\ufe0d\u{e0100}-\u{e01ef}]|(?<=[\p{Sm}\p{sc=Mymr}\p{sc=Phag}\p{sc=Mani}\p{sc=Egyp}])(?<!\p{ASCII})[\ufe00-\ufe06]/u,
  /(?<=\p{sc=Mong})(?<!\p{DI})(?:[\u180b-\u180d\u180f]\u180e?|\u180e)/u,
  // Fillers in incomplete Hangul syllables, and the joiner that keeps Hebrew points in order.
  /\u115f(?=[\u1161-\u11a7])|(?<=[\u1100-\u115e])\u1160|(?<=\p{sc=Hebr})\u034f(?=\p{sc=Hebr})/u,
];

const INVISIBLE = /(?![\t\n\v\f\r\x85])[\p{Cc}\p{DI}\ufff9-\ufffb]/u;

let pattern: RegExp | undefined;

/**
 * Removes controls and characters that show nothing: zero-width spaces, soft hyphens, direction marks, hidden tags.
 * White space stays, and so do the joiners and selectors inside emoji and in scripts such as Persian.
 *
 * @example
 * stripInvisible('pay\u200bpal\u202e'); // => 'paypal'
 * stripInvisible('👩‍👩‍👧'); // => '👩‍👩‍👧'
 */
export function stripInvisible(text: string): string {
  expectString(text);
  pattern ??= new RegExp(`(?=${INVISIBLE.source})(?:(${MEANINGFUL.map(({ source }) => source).join('|')})|[^])`, 'gu');
  return text.replace(pattern, '$1');
}
