import { affixesOf, squeeze } from '../parsing/amounts.js';
import { notationOf, punctuationOf, type Notation } from '../parsing/notation.js';
import { remember } from '../parsing/remember.js';

/** CLDR gives these a point or a grouping of their own in some locale, as it does the euro. */
const ODD_CURRENCIES = ['CVE', 'EEK', 'ESP', 'GRD', 'ITL', 'LUF', 'PTE', 'TRY'];
const SIGNS = ['standard', 'accounting'] as const;

/** A notation that a locale has only for amounts. */
export interface AmountNotation {
  readonly notation: Notation;
  /** The currency that it is for, if it is not for any. */
  readonly currency?: string;
}

/** How a locale writes money and percentages, for reading them in text without knowing the currency. */
export class Customs {
  /** Those that differ from the locale's notation for numbers. */
  readonly notations: AmountNotation[] = [];
  /** Whether the minus may follow the symbol or name (`CHF-5`), or the digits (`€ 5-`). */
  readonly hasInnerMinus: boolean;
  readonly hasFinalMinus: boolean;
  /** Whether it may follow the name of a currency with no space between. */
  readonly hasMinusAfterName: boolean;
  /** Whether an accountant would put a debt in parentheses. */
  readonly hasParentheses: boolean;
  #symbols: Set<string> | undefined;

  constructor(private readonly locale: string) {
    const plain = notationOf({ locale })!;
    const seen = new Set([JSON.stringify(plain)]);
    const add = (style: Intl.NumberFormatOptions, currency?: string): void => {
      const notation = { ...plain, ...punctuationOf(locale, style) };
      if (!seen.has(JSON.stringify(notation))) this.notations.push({ notation, currency });
      if (!currency) seen.add(JSON.stringify(notation));
    };
    add({ style: 'percent' });
    for (const currency of ['USD', 'EUR', ...ODD_CURRENCIES]) {
      for (const currencySign of SIGNS)
        add({ style: 'currency', currency, currencySign }, ODD_CURRENCIES.includes(currency) ? currency : undefined);
    }
    const debts = ['USD', 'EUR'].flatMap((currency) =>
      SIGNS.map((currencySign) => affixesOf(this.#format(currency, 'code', currencySign), -1)),
    );
    this.hasInnerMinus = debts.some(([before]) => /.-$/.test(before));
    this.hasFinalMinus = debts.some(([, after]) => after.startsWith('-'));
    this.hasParentheses = debts.some(([before]) => before.includes('('));
    this.hasMinusAfterName = /[\p{L}\p{M}]\p{Cf}*[-\u2212]\p{Cf}*\p{N}/u.test(this.#format('USD', 'name').format(-1));
  }

  /** Whether a text, without its blanks, is the symbol or code of a currency. */
  isSymbol(text: string): boolean {
    if (/^\p{L}{0,3}\p{Sc}\p{L}{0,3}$/u.test(text)) return true;
    // Asking for all of them takes some tens of milliseconds.
    this.#symbols ??= new Set(
      [...Intl.supportedValuesOf('currency'), ...ODD_CURRENCIES].flatMap((currency) => this.symbolsOf(currency)),
    );
    return this.#symbols.has(text) || this.#symbols.has(text.replace(/\.$/, ''));
  }

  /** The code and the symbols of a currency, without their blanks. */
  symbolsOf(currency: string): string[] {
    const symbols = (['symbol', 'narrowSymbol'] as const).map((display) =>
      squeeze(
        this.#format(currency, display)
          .formatToParts(1)
          .find(({ type }) => type === 'currency')?.value ?? '',
      ),
    );
    return [currency, ...symbols.filter((symbol) => symbol !== '')];
  }

  #format(
    currency: string,
    currencyDisplay: 'symbol' | 'narrowSymbol' | 'code' | 'name',
    currencySign?: 'standard' | 'accounting',
  ) {
    return new Intl.NumberFormat(this.locale, { style: 'currency', currency, currencyDisplay, currencySign });
  }
}

const known = /* @__PURE__ */ new Map<string, Customs>();

/** The customs of a locale. */
export function customsOf(locale: string): Customs {
  return known.get(locale) ?? remember(known, locale, new Customs(locale));
}
