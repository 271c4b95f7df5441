import { excerpt, expectOptions, expectString, HeddleError } from '@heddle/core';
import { remember } from './remember.js';

/** Whose way of writing numbers to read. */
export interface NumberOptions {
  /** A BCP 47 tag, such as `de` or `ar-EG`. Without it: ASCII digits, a point, no grouping and no white space. */
  readonly locale?: string;
}

/** How a locale writes numbers. */
export interface Notation {
  /** Its digits, from 0 to 9. */
  readonly digits: readonly string[];
  readonly point: string;
  /** Every character that may separate groups. */
  readonly separators: string;
  /** The size of the last group of the whole part, and of those before it. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** What stands before an exponent, besides `e`. */
  readonly exponent: string;
}

/** The signs that locales use for a negative number. */
export const MINUS = '-\u2212';

/** The invisible marks that keep a sign in place in right-to-left text. */
export const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

/** The spaces that may separate groups. */
export const SPACES =
  ' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000';
const APOSTROPHES = "'’";

const known = /* @__PURE__ */ new Map<string, Notation>();

/** The notation that the options ask for, or `undefined` for the plain one. */
export function notationOf(options: NumberOptions): Notation | undefined {
  expectOptions(options);
  const { locale } = options;
  if (locale === undefined) return undefined;
  expectString(locale, 'locale');
  return known.get(locale) ?? remember(known, locale, learn(locale));
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** Reads the notation off numbers that the runtime prints. */
function learn(locale: string): Notation {
  // `Intl` would fall back on the host's locale.
  if (!isSupported(locale)) {
    throw new HeddleError(
      'INVALID_OPTION',
      `This runtime has no locale ${excerpt(locale)}. Use a tag such as "de" or "pt-BR".`,
    );
  }
  const format = new Intl.NumberFormat(locale);
  const scientific = new Intl.NumberFormat(locale, { notation: 'scientific' }).formatToParts(10);
  return {
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    exponent: valuesIn(scientific, 'exponentSeparator')[0]!,
    ...punctuationOf(locale, {}),
  };
}

function valuesIn(parts: readonly Intl.NumberFormatPart[], type: string): string[] {
  return parts.flatMap((part) => (part.type === type ? part.value.replace(DIRECTION_MARKS, '') : []));
}

/** The point and the grouping of a style. Many locales have others for money than for numbers. */
export function punctuationOf(locale: string, style: Intl.NumberFormatOptions): Omit<Notation, 'digits' | 'exponent'> {
  const format = new Intl.NumberFormat(locale, { ...style, useGrouping: true, minimumFractionDigits: 1 });
  const parts = format.formatToParts(1234567890123.5);
  const valuesOf = (type: string): string[] => valuesIn(parts, type);
  const [separator = ''] = valuesOf('group');
  const [otherGroups = 3, lastGroup = 3] = valuesOf('integer')
    .slice(-2)
    .map((group) => [...group].length);
  return {
    point: valuesOf('decimal')[0]!,
    separators: [SPACES, APOSTROPHES].find((alike) => separator !== '' && alike.includes(separator)) ?? separator,
    lastGroup,
    otherGroups,
  };
}
