// Where a whole word may start and end. It is UAX 29 without its dictionaries, and without its rules for punctuation
// inside a word. Each answer rests only on the text within `REACH` of the place, so every engine and stream agrees.
import { codePointBefore, isSurrogate, widthOf } from './code-points.js';

/** How many UTF-16 units of marks and format characters are looked past. */
const REACH = 32;

/** How much text before a place settles whether a word may start there. */
export const WORD_CONTEXT = REACH + 4;

/** Part of no word. A word may always start after it, and end before it. */
export const OTHER = 1;
/** A letter of a script that puts no spaces between words, or an emoji. */
const UNSPACED = 2;
/** Any other letter, a digit or `_`. Beside it only an unspaced letter or Hangul makes a boundary. */
export const WORD = 3;
/** It joins only itself, since Korean puts particles straight after foreign words and numbers. */
const HANGUL = 4;
/** These two belong to the character before them. */
const MARK = 5;
const FORMAT = 6;
const SURROGATE = 7;

/** The first that matches counts. */
const KINDS: [RegExp, number][] = [
  // A skin tone or a variation selector changes how a character looks, and not which it is.
  [/(?!\u200b)[\p{Cf}\p{EMod}\p{VS}]/u, FORMAT],
  [/[\p{M}\uff9e\uff9f]/u, MARK],
  [/[\p{ExtPict}\p{RI}](?<!\p{Alpha})/u, UNSPACED],
  [/[^\p{Alpha}\p{Nd}\p{Pc}]/u, OTHER],
  [/[가-힣]/, HANGUL],
  [
    /[\p{Ideo}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Yi}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Tale}\p{sc=Talu}\p{sc=Lana}\p{sc=Tavt}\p{sc=Java}\p{sc=Bali}\u3031-\u3035\u303c\u30fc\uff70]/u,
    UNSPACED,
  ],
];

/** The kind of each UTF-16 unit, or 0 if it has not been asked for yet. */
const known = /* @__PURE__ */ new Uint8Array(0x10000);

function lookUp(code: number): number {
  const char = String.fromCodePoint(code);
  if (code < 128) return /\w/.test(char) ? WORD : OTHER;
  return KINDS.find(([members]) => members.test(char))?.[1] ?? WORD;
}

/** The kind of a UTF-16 unit. Hot loops settle `OTHER` and `WORD` by themselves, and ask about the rest. */
export function kindOfUnit(unit: number): number {
  return known[unit]! || (known[unit] = isSurrogate(unit) ? SURROGATE : lookUp(unit));
}

function kindOf(code: number): number {
  return code > 0xffff || isSurrogate(code) ? lookUp(code) : kindOfUnit(code);
}

/** The kind of the last character before a place that belongs to no other. */
function kindBefore(text: string, index: number): number {
  const near = index > 0 ? kindOfUnit(text.charCodeAt(index - 1)) : OTHER;
  if (near < MARK) return near;
  for (let at = index; index - at <= REACH;) {
    if (at === 0) return OTHER;
    const code = codePointBefore(text, at);
    if (kindOf(code) < MARK) return kindOf(code);
    at -= widthOf(code);
  }
  return WORD;
}

/** The kind of the first character after a place that is no format character. */
function kindAfter(text: string, index: number): number {
  const near = index < text.length ? kindOfUnit(text.charCodeAt(index)) : OTHER;
  if (near < FORMAT) return near;
  for (let at = index; at < text.length && at - index <= REACH;) {
    const code = text.codePointAt(at)!;
    if (kindOf(code) !== FORMAT) return kindOf(code);
    at += widthOf(code);
  }
  return OTHER;
}

/** Whether the kind beside a match keeps it from being whole, given the kind at its own edge. */
const blocks = (outside: number, inside: number): boolean =>
  outside >= WORD && (inside === outside || inside === OTHER);

/** Whether a whole word may start at an offset. */
export function mayStartWord(text: string, index: number): boolean {
  const before = kindBefore(text, index);
  if (before === OTHER) return true;
  const first = index < text.length ? kindOf(text.codePointAt(index)!) : OTHER;
  return first < MARK && !blocks(before, first);
}

/** Whether a whole word may end at an offset. */
export function mayEndWord(text: string, index: number): boolean {
  const after = kindAfter(text, index);
  return after < WORD || (after !== MARK && !blocks(after, kindBefore(text, index)));
}

/** Whether a kind is `WORD` or `OTHER`. Between them, a word may start unless `WORD` is before, and end unless it is after. */
export const isPlain = (kind: number): boolean => kind === WORD || kind === OTHER;

/** Where the format characters begin at which a text that goes on leaves `mayEndWord` undecided. */
export function undecidedFrom(text: string): number {
  let at = text.length;
  while (at > 0 && text.length - at <= REACH && kindOf(codePointBefore(text, at)) === FORMAT)
    at -= widthOf(codePointBefore(text, at));
  return at;
}
