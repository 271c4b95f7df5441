import { squeeze } from '../parsing/amounts.js';
import type { Customs } from './customs.js';
import type { Run } from './runs.js';

/** How far from the digits a sign or a symbol may stand. */
const REACH = 24;
const MAX_SYMBOL = 16;

/** With the dashes that word processors put for a minus. */
const SIGN = '[-+\\u2212\\u2012\\u2013\\uff0d]';
const MARKS = '[\\u061c\\u200e\\u200f]{0,3}';
/** After a word, a number or an amount, a dash is a hyphen. */
const FREE = `(?<![\\p{L}\\p{M}\\p{N})\\]%.]|${SIGN}|\\p{N}\\p{Zs}?\\p{Sc})`;
const BETWEEN = '([^\\p{Nd}()+\\u2212\\u2012\\u2013\\uff0d\\n\\r\\t-]*)';

const ANY_SIGN = /* @__PURE__ */ new RegExp(`${SIGN}|\\(`);
const DIRECT_SIGN = /* @__PURE__ */ new RegExp(`${FREE}${SIGN}${MARKS}$`, 'u');
const OUTER_SIGN = /* @__PURE__ */ new RegExp(`${FREE}${SIGN}(?!${MARKS}\\s)${BETWEEN}$`, 'u');
const INNER_SIGN = /* @__PURE__ */ new RegExp(`(?<=\\S)${SIGN}${MARKS}\\u00a0?$`, 'u');
const OPENING = /* @__PURE__ */ new RegExp(`\\(${BETWEEN}$`, 'u');
const CLOSING = /* @__PURE__ */ new RegExp(`^${BETWEEN}\\)`, 'u');

/** A number with what gives its sign. */
export interface Signed extends Run {
  /** `debt` is an amount in parentheses, which may as well be an aside. `unknown` may be a minus or a hyphen. */
  readonly sign: '+' | '-' | 'debt' | 'unknown';
}

/** What stands around the digits of a number in running text. */
export class Surroundings {
  readonly #before: string;
  readonly #after: string;
  readonly #hasCents: boolean;

  constructor(
    text: string,
    private readonly run: Run,
    private readonly customs: Customs,
  ) {
    this.#before = text.slice(Math.max(run.start - REACH, 0), run.start);
    this.#after = text.slice(run.end, run.end + REACH);
    this.#hasCents = run.end - run.start > 3 && '.,'.includes(text.charAt(run.end - 3));
  }

  get isPercentage(): boolean {
    return /^[%٪％]/.test(squeeze(this.#after)) || /(?<!\p{N})[%٪][-+]?$/u.test(squeeze(this.#before));
  }

  /** Whether a symbol for which `isWanted` holds stands before or after the number. */
  hasSymbol(isWanted = (symbol: string) => this.customs.isSymbol(symbol)): boolean {
    return (
      endsInSymbol(this.#before.replace(/[-+\u2212]\p{Cf}*\s?$/u, ''), isWanted) ||
      startsWithSymbol(this.#after, isWanted)
    );
  }

  /** @param isLedger - Whether any number in parentheses is a debt, even with no symbol. */
  signed(isLedger: boolean): Signed {
    const { run, customs } = this;
    const before = this.#before;
    const isSymbol = (symbol: string): boolean => customs.isSymbol(symbol);
    const from = ({ 0: found }: RegExpExecArray): Signed => ({
      start: run.start - found.length,
      end: run.end,
      sign: found.startsWith('+') ? '+' : '-',
    });
    if (
      customs.hasFinalMinus &&
      /^[-\u2212](?![\p{L}\p{N}\p{Sc}])/u.test(this.#after) &&
      endsInSymbol(before, isSymbol)
    )
      return { start: run.start, end: run.end + 1, sign: '-' };
    // Ledgers write `50.00-`.
    if (/^-(?:$|[\s,;)])/.test(this.#after) && this.#hasCents) return { ...run, sign: 'unknown' };
    if (!ANY_SIGN.test(before)) return { ...run, sign: '+' };

    const direct = DIRECT_SIGN.exec(before);
    if (direct) return from(direct);
    const inner = INNER_SIGN.exec(before);
    if (inner && customs.hasInnerMinus && endsInSymbol(before.slice(0, inner.index), isSymbol)) return from(inner);
    if (inner && customs.hasMinusAfterName && /[\p{L}\p{M}).]\p{Cf}*[-\u2212]/u.test(before.slice(inner.index - 2)))
      return { ...run, sign: 'unknown' };
    const outer = OUTER_SIGN.exec(before);
    if (outer && this.#isPrefix(outer[1]!)) return from(outer);

    const [opening, closing] = [OPENING.exec(before), CLOSING.exec(this.#after)];
    const isBare = opening?.[1] === '' && closing?.[1] === '';
    // Spreadsheets put the symbol outside: `$ (5.00)`.
    const isOwed = isBare && (isLedger || /(?<!\p{N}\s?)\p{Sc}\s*\($/u.test(before));
    if (opening && closing && (isOwed || this.#isDebt(opening[1]!, closing[1]!)))
      return { start: run.start - opening[0].length, end: run.end + closing[0].length, sign: 'debt' };
    return { ...run, sign: '+' };
  }

  /** Whether the text between a sign and the digits is a symbol. One letter and a plain space is an option: `-R 5`. */
  #isPrefix(text: string): boolean {
    const symbol = squeeze(text);
    if (/^(?:[%٪]|[A-Z]{3})$/.test(symbol) || (symbol === '' && text.includes('\u200b'))) return true;
    return symbol !== '' && !/^[a-z] ?$/i.test(text) && this.customs.isSymbol(symbol);
  }

  #isDebt(lead: string, tail: string): boolean {
    const symbol = squeeze(lead + tail);
    return symbol === '' ? (lead + tail).includes('\u200b') : this.customs.isSymbol(symbol);
  }
}

function endsInSymbol(text: string, isWanted: (symbol: string) => boolean): boolean {
  for (let at = text.length - 1; at >= Math.max(text.length - MAX_SYMBOL, 0); at--)
    if (!/\p{L}\p{L}/u.test(text.slice(Math.max(at - 1, 0), at + 1)) && isWanted(squeeze(text.slice(at)))) return true;
  return false;
}

function startsWithSymbol(text: string, isWanted: (symbol: string) => boolean): boolean {
  // The symbol of the escudo shows nothing.
  if (/^\s?\u200b/.test(text)) return true;
  for (let at = 1; at <= Math.min(text.length, MAX_SYMBOL); at++)
    if (!/\p{L}\p{L}/u.test(text.slice(at - 1, at + 1)) && isWanted(squeeze(text.slice(0, at)))) return true;
  return false;
}
