// How unlike real writing a text is. Text in the wrong encoding has the right statistics surprisingly often, but it mixes
// alphabets and scripts, and puts symbols and capitals inside words.

/** The letters beyond ASCII that a language writes. */
const ALPHABETS = Object.values({
  Catalan: 'àçèéíïòóúü',
  Croatian: 'čćđšž',
  Czech: 'áčďéěíňóřšťúůýž',
  Danish: 'åæéø',
  Dutch: 'áèéëíïóöúü',
  Estonian: 'äõöüšž',
  French: 'àâæçèéêëîïôœùûüÿ',
  German: 'äéößü',
  Hungarian: 'áéíóöőúüű',
  Icelandic: 'áæðéíóöøþúý',
  Italian: 'àèéìíîòóùú',
  Latvian: 'āčēģīķļņšūž',
  Lithuanian: 'ąčęėįšųūž',
  Polish: 'ąćęłńóśźż',
  Portuguese: 'àáâãçéêíóôõúüªº',
  Romanian: 'ăâîşșţț',
  Slovak: 'áäčďéíĺľňóôŕšťúýž',
  Spanish: 'áéíñóúüªº',
  Swedish: 'åäéöšž',
  Turkish: 'âçğıİîöşûü',
  Belarusian: 'абвгдеёжзійклмнопрстуўфхцчшыьэюя',
  Macedonian: 'абвгдѓежзѕијклљмнњопрстќуфхцчџш',
  Russian: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя',
  Serbian: 'абвгдђежзијклљмнњопрстћуфхцчџш',
  Ukrainian: 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя',
}).map((letters) => new RegExp(`[${letters}]`, 'giu'));

const SCRIPTS = [
  /\p{scx=Grek}/gu,
  /\p{scx=Hebr}/gu,
  /\p{scx=Arab}/gu,
  /\p{scx=Thai}/gu,
  /[\p{scx=Han}ぁ-ー]/gu,
  /[가-힣]/g,
];

const ODDITIES = [
  // A symbol inside a word, or at the start of one.
  /(?<=\p{L})(?![´™®°²³])[\p{S}\p{No}¡¿§¶†‡‰‚„](?<![\0-\x7f])(?=\p{L})|(?![°£€¥©])[\p{S}\p{No}§¶†‡‰](?<![\0-\x7f])(?=\p{LC})/gu,
  // Box drawing and the like at the end of one.
  /(?<=\p{LC})[¤¦¨¬¯±¶¸¼½¾÷˘˙˛˝ˇ\u2200-\u25ff]/gu,
  // A capital inside a word.
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]|\p{Lu}(?![A-Z])\p{Lu}(?=\p{Ll})/gu,
  // Another script inside a Latin word.
  /[a-z](?!\p{sc=Latn}|\p{sc=Zyyy})\p{L}{1,2}(?<![a-z])(?=[a-z])|[a-z][\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}]|[\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hebr}\p{sc=Arab}][a-z]/giu,
  // A mark of another script on a Latin letter, or on none.
  /[\0-\x7f](?!\p{sc=Zinh})\p{M}/gu,
  // Latin words have their accents among plain letters.
  /(?:(?![a-zA-Z])\p{sc=Latn}){4}/gu,
  // A final form that is not final, and characters that no writing has.
  /[ςךםןףץ]\p{L}|\p{Co}/gu,
];

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** The number of oddities for each character beyond ASCII. */
export function misfitOf(text: string): number {
  const letters = text.replace(/[\0-\x7f\P{L}]/gu, '');
  const native = Math.max(...[...ALPHABETS, ...SCRIPTS].map((alphabet) => countOf(alphabet, letters)));
  // A foreign name is far more common than the rest.
  const odd = ODDITIES.reduce((sum, pattern) => sum + countOf(pattern, text), (letters.length - native) / 2);
  return odd / (countOf(/[^\0-\x7f]/g, text) || 1);
}
