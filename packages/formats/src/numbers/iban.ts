import { describedAs, stateMachine, withMask, withValue, type MaskEdit, type Rule, type Spelt } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';

/** The countries of SWIFT's IBAN registry, by the length of their numbers. */
const COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'AX DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GF GP GR IT MC MF MQ MR NC PF PM RE SM TF WF YT',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** In place of a count within a group: the text has no spaces, or has not shown yet. */
const UNSPACED = 5;
const UNDECIDED = 6;

const ALPHABET = ' 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A remainder by 97 with one more character written after it, where A is 10 and Z is 35. */
const after = (remainder: number, char: string): number =>
  (remainder * (char > '9' ? 100 : 10) + parseInt(char, 36)) % 97;

const holds = (own: number, rest: number): boolean => (rest * 1e6 + own) % 97 === 1;

/** Whether some characters could still make the check hold. Two give every remainder, since digits alone give 0 to 99. */
const mayHold = (own: number, rest: number, left: number): boolean =>
  left > 1 ||
  (left === 0 ? holds(own, rest) : Array.from(ALPHABET.slice(1)).some((char) => holds(own, after(rest, char))));

/**
 * A state is the text itself until four characters have come. Those count last, so it then holds their remainder, that
 * of the rest, how many are left, and how many of the present group have come.
 */
function machine(): Rule {
  const lengths = new Map(
    Object.entries(COUNTRIES).flatMap(([length, codes]) => codes.split(' ').map((code) => [code, Number(length)])),
  );
  const packed = (own: number, rest: number, left: number, group: number): number =>
    ((left * 7 + group) * 97 + own) * 97 + rest;
  const begin = (head: string): string | number | undefined => {
    if (head.length === 1) return [...lengths.keys()].some((code) => code.startsWith(head)) ? head : undefined;
    const length = lengths.get(head.slice(0, 2));
    // The check digits run from 02 to 98, so that each number has one spelling.
    if (!length || !/^..(?!0[01]|99)\d*$/.test(head)) return undefined;
    return head.length < 4 ? head : packed([...head].reduce(after, 0), 0, length - 4, UNDECIDED);
  };
  return stateMachine<string | number>({
    alphabet: ALPHABET,
    start: '',
    next(state, char) {
      if (typeof state === 'string') return begin(state + char);
      const [rest, own, group, left] = [
        state % 97,
        Math.floor(state / 97) % 97,
        Math.floor(state / 97 ** 2) % 7,
        Math.floor(state / 97 ** 2 / 7),
      ];
      if (left === 0) return undefined;
      if (char === ' ') return group === 4 || group === UNDECIDED ? packed(own, rest, left, 0) : undefined;
      const next = after(rest, char);
      if (group === 4 || !mayHold(own, next, left - 1)) return undefined;
      return left === 1 ? 0 : packed(own, next, left - 1, group < 4 ? group + 1 : UNSPACED);
    },
    accepts: (state) => state === 0,
    pruned: true,
  });
}

/** In capitals, and in groups of four. */
function grouped({ text, caret }: MaskEdit): Spelt | undefined {
  const bare = (part: string): string => part.normalize('NFKC').replace(/[\s-]/g, '');
  const spaced = (part: string): string =>
    bare(part)
      .toUpperCase()
      .replace(/.{4}(?=.)/g, '$& ');
  return /^[a-z\d]{1,34}$/i.test(bare(text))
    ? { text: spaced(text), caret: spaced(text.slice(0, caret)).length }
    : undefined;
}

/**
 * A rule for IBANs in capitals, with no spaces or in groups of four. It checks the length for the country and the check
 * digits. As a mask, it makes capitals and groups.
 *
 * @example
 * ['DE89 3704 0044 0532 0130 00', 'DE89370400440532013001'].map(iban().test); // => [true, false]
 */
export function iban(...none: []): Rule {
  expectNoOptions('iban', none);
  // Its value is the text, but spaces make no other account of it.
  const rule = withValue(machine(), { read: String, rank: (text) => text.replaceAll(' ', '') });
  return describedAs(withMask(rule, grouped), { call: ['iban'], code: 'iban' });
}
