/** Scripts that put no spaces between words, and the length and voicing marks that the kana share. */
const UNSPACED =
  /[\u3099\u309a\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Yi}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Tale}\p{sc=Talu}\p{sc=Lana}\p{sc=Tavt}\p{sc=Java}\p{sc=Bali}\u3006\u3031-\u3035\u303c\u30fc\uff70\uff9e\uff9f]/u;
const WORD = /[\p{L}\p{M}\p{Nd}_]/u;

/** For each character of the basic plane: 0 not asked yet, 1 no, 2 yes. */
let known: Uint8Array | undefined;

/** Whether a character beside a match keeps it from being a whole word. -1 stands for no character. */
export function continuesWord(code: number): boolean {
  if (code < 0) return false;
  if (code > 0xffff) return lookUp(code);
  known ??= new Uint8Array(0x10000);
  return (known[code] ||= lookUp(code) ? 2 : 1) === 2;
}

function lookUp(code: number): boolean {
  const char = String.fromCodePoint(code);
  if (code < 128) return /\w/.test(char);
  return WORD.test(char) && !UNSPACED.test(char);
}
