import { expectString } from '@heddle/core';
import { foldCase } from '../case/fold-case.js';
import { removeAccents } from '../cleaning/accents.js';
import { stripInvisible } from '../cleaning/invisible.js';
import { foldPunctuation } from '../cleaning/punctuation.js';
import { skeleton } from './skeleton.js';

/** Marks that any script may carry. The voicing marks of kana make other letters, and stay. */
const DECORATION = /(?![\u3099\u309a])[\p{sc=Inherited}\p{Me}]/gu;
/** A prototype may have a case or an accent of its own. No character takes more rounds than this to settle. */
const MAX_ROUNDS = 8;
const MAX_CACHED = 20_000;

const known = /* @__PURE__ */ new Map<string, string>();

const isAscii = (text: string): boolean => /^[ -~]+$/.test(text);
const bare = (text: string): string => removeAccents(text.replace(DECORATION, ''));

/** What a letter looks like, in lower case if it can. Cyrillic н is like no Latin letter, but its capital is. */
function prototypeOf(char: string): string {
  // Capital I looks like l, so all three are one.
  if (char === 'i') return 'l';
  const [own, capital] = [bare(skeleton(char.toLowerCase())), bare(skeleton(char.toUpperCase()))];
  return isAscii(own) || !isAscii(capital) ? own : capital;
}

function foldChar(char: string): string {
  // The lunate sigma ϲ is a form of σ, but looks like c.
  const [plain, look] = [char.normalize('NFKD'), skeleton(char)];
  const isMisleading = /\p{L}/u.test(char) && plain !== char.normalize('NFD') && !isAscii(plain) && isAscii(look);
  let text = isMisleading ? look : stripInvisible(char);
  const seen: string[] = [];
  while (!seen.includes(text) && seen.length < MAX_ROUNDS) {
    seen.push(text);
    text = Array.from(bare(foldCase(foldPunctuation(text).normalize('NFKD'))), prototypeOf).join('');
  }
  // Letters whose case and look lead round in a circle all get the same one of them.
  return seen.slice(seen.indexOf(text)).sort()[0]!;
}

/**
 * A key in which width, case, accents, invisible characters and the look-alikes of UTS 39 all make no difference. It is
 * a `Fold` for filters, and errs towards equal: `m` is `rn`, and `i`, `l` and `1` are one. It is not for showing.
 *
 * @example
 * ['DARN', 'ｄａｒｎ', 'dаrn', 'd\u200bárn'].map(foldLookalikes); // => ['darn', 'darn', 'darn', 'darn']
 */
export function foldLookalikes(text: string): string {
  expectString(text);
  let folded = '';
  for (const char of text) {
    if (!known.has(char)) {
      if (known.size >= MAX_CACHED) known.clear();
      known.set(char, foldChar(char));
    }
    folded += known.get(char)!;
  }
  return folded;
}
