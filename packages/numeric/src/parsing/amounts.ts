import { excerpt, expectString, HeddleError } from '@heddle/core';
import { delocalize } from './delocalize.js';
import { MINUS, notationOf, punctuationOf, type Notation, type NumberOptions } from './notation.js';
import { remember } from './remember.js';

/** What kind of number to read, in the words of `Intl.NumberFormat`. An amount without a `locale` is read as English. */
export interface AmountOptions extends NumberOptions {
  /** A percentage is read as its fraction. The default is `currency` if one is given, and else `decimal`. */
  readonly style?: 'decimal' | 'currency' | 'percent';
  /** An ISO 4217 code, such as `EUR`. The text may have its symbol, code or name, or none. */
  readonly currency?: string;
  /** With `accounting`, an amount in parentheses is negative. */
  readonly currencySign?: 'standard' | 'accounting';
}

/** The types of the options, for specs. */
export const AMOUNT_OPTIONS = {
  locale: 'string',
  style: 'string',
  currency: 'string',
  currencySign: 'string',
} as const;

/** One way to write an amount: what stands around its digits, in the form that `squeeze` gives. */
interface Frame {
  readonly before: string;
  readonly after: string;
  readonly isNegative: boolean;
  readonly notation: Notation;
}

/** What shows nothing around an amount. The symbol of the escudo is a zero-width space. */
const BLANK = /[\s\u061c\u200b\u200e\u200f]/;
/** Enough to meet every plural form of a currency's name. */
const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5];

const known = /* @__PURE__ */ new Map<string, Frame[]>();

/** Text without its blanks, and with one kind of minus. */
export function squeeze(text: string): string {
  return Array.from(text, (char) => (BLANK.test(char) ? '' : MINUS.includes(char) ? '-' : char)).join('');
}

function invalid(message: string): HeddleError {
  return new HeddleError('INVALID_OPTION', message);
}

/** Checks the options, and gives the style that they ask for. */
export function styleOf({
  currency,
  currencySign,
  style = currency === undefined ? 'decimal' : 'currency',
}: AmountOptions) {
  if (!['decimal', 'currency', 'percent'].includes(style)) throw invalid('style must be decimal, currency or percent.');
  if (![undefined, 'standard', 'accounting'].includes(currencySign))
    throw invalid('currencySign must be standard or accounting.');
  if (style !== 'currency') {
    if (currencySign === 'accounting') throw invalid('currencySign goes with a currency.');
    return style;
  }
  if (currency === undefined) throw invalid('The style currency needs a currency, such as "EUR".');
  expectString(currency, 'currency');
  if (!/^[a-z]{3}$/i.test(currency))
    throw invalid(`currency must be a code such as "EUR", but is ${excerpt(currency)}.`);
  return style;
}

/** What a format prints before and after the digits of a value. */
export function affixesOf(format: Intl.NumberFormat, value: number): [before: string, after: string] {
  const parts = format.formatToParts(value);
  const isDigits = ({ type }: Intl.NumberFormatPart): boolean => type === 'integer' || type === 'fraction';
  const textOf = (some: Intl.NumberFormatPart[]): string => squeeze(some.map((part) => part.value).join(''));
  return [textOf(parts.slice(0, parts.findIndex(isDigits))), textOf(parts.slice(parts.findLastIndex(isDigits) + 1))];
}

/** The frames of some styles, as the runtime prints them, and with a minus where people type one. */
function learn(locale: string, styles: readonly Intl.NumberFormatOptions[]): Frame[] {
  const frames = new Map<string, Frame>();
  const plain = notationOf({ locale })!;
  for (const style of styles) {
    const notation = { ...plain, ...punctuationOf(locale, style) };
    const add = (before: string, after: string, isNegative: boolean): void => {
      const frame = { before, after, isNegative, notation };
      frames.set(JSON.stringify(frame), frame);
    };
    const isName = style.currencyDisplay === 'name';
    for (const minimumFractionDigits of isName ? [0, 1, 2] : [2]) {
      const format = new Intl.NumberFormat(locale, {
        ...style,
        signDisplay: 'always',
        minimumFractionDigits,
        maximumFractionDigits: 2,
      });
      for (const count of isName ? COUNTS : [1]) {
        const [before, after] = affixesOf(format, count);
        add(before, after, false);
        add(...affixesOf(format, -count), true);
        const [lead, tail] = [before.replace('+', ''), after.replace('+', '')];
        add(lead, tail, false);
        for (const signed of [`-${lead}`, `${lead}-`]) add(signed, tail, true);
        if (style.currencySign === 'accounting') add(`${lead}(`, `)${tail}`, true);
      }
    }
    if (style.currencyDisplay !== 'symbol') continue;
    for (const sign of ['', '+', '-']) add(sign, '', sign === '-');
    if (style.currencySign === 'accounting') add('(', ')', true);
  }
  return [...frames.values()];
}

/** Names have many forms, so they are learnt apart, and only for a text that needs them. */
function framesOf(
  { locale = 'en', currency, currencySign = 'standard' }: AmountOptions,
  kind: 'percent' | 'symbols' | 'names',
): Frame[] {
  const key = [locale, kind, currency, currencySign].join();
  const cached = known.get(key);
  if (cached) return cached;
  const displays = kind === 'names' ? (['name'] as const) : (['symbol', 'narrowSymbol', 'code'] as const);
  const money = [...new Set([currencySign, 'standard' as const])].flatMap((sign) =>
    displays.map((currencyDisplay) => ({ style: 'currency' as const, currency, currencyDisplay, currencySign: sign })),
  );
  return remember(known, key, learn(locale, kind === 'percent' ? [{ style: 'percent' }] : money));
}

/** The offset after an affix that is read from `at` in a direction, blanks aside, or -1 if it is not there. */
function pass(text: string, affix: string, at: number, step: 1 | -1): number {
  const next = (): string => text.charAt(step > 0 ? at : at - 1);
  for (let i = 0; ; i++, at += step) {
    while (BLANK.test(next())) at += step;
    if (i === affix.length) return at;
    if (squeeze(next()) !== affix[step > 0 ? i : affix.length - 1 - i]) return -1;
  }
}

function readInFrames(text: string, frames: readonly Frame[]): string | undefined {
  for (const { before, after, isNegative, notation } of frames) {
    const from = pass(text, before, 0, 1);
    const to = from < 0 ? -1 : pass(text, after, text.length, -1);
    const plain = from < to ? delocalize(text.slice(from, to), notation) : undefined;
    if (plain !== undefined && /^[\d.][^-+]*(?:e[-+]\d+)?$/i.test(plain)) return isNegative ? `-${plain}` : plain;
  }
  return undefined;
}

/** A number in the plain notation divided by 100, exactly. */
export function hundredth(plain: string): string {
  return plain.replace(
    /^([+-]?)(\d*)(?:\.(\d+))?(?=$|e)/i,
    (all, sign: string, whole: string, fraction: string | undefined) => {
      const digits = whole.padStart(2, '0');
      return all === sign ? all : `${sign}${digits.slice(0, -2)}.${digits.slice(-2)}${fraction ?? ''}`;
    },
  );
}

/** An amount of money or a percentage in the plain notation, or `undefined` if it is not written as the options say. */
export function readAmount(text: string, options: AmountOptions, style: 'currency' | 'percent'): string | undefined {
  if (style === 'currency')
    return readInFrames(text, framesOf(options, 'symbols')) ?? readInFrames(text, framesOf(options, 'names'));
  const plain = readInFrames(text, framesOf(options, 'percent'));
  return plain && hundredth(plain);
}
