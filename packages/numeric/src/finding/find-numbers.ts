import { expectString } from '@heddle/core';
import { hundredth, styleOf, type AmountOptions } from '../parsing/amounts.js';
import { delocalize } from '../parsing/delocalize.js';
import { notationOf, type Notation } from '../parsing/notation.js';
import { parseNumber } from '../parsing/numbers.js';
import { customsOf, type Customs } from './customs.js';
import { RunFinder, type Run } from './runs.js';
import { Surroundings } from './surroundings.js';

/** A number in running text. */
export interface FoundNumber {
  /** What it spells. */
  readonly value: number;
  /** The offset of its first character, which may be a sign. */
  readonly start: number;
  /** The offset just after its last digit, or after a sign that follows. */
  readonly end: number;
}

const PLAIN: Notation = { digits: [], point: '.', separators: '', lastGroup: 3, otherGroups: 3, exponent: 'e' };

const finders = /* @__PURE__ */ new WeakMap<Notation, RunFinder>();

function plainIn(spelt: string, notation: Notation): string | undefined {
  const plain = delocalize(spelt, notation);
  return plain !== undefined && parseNumber(plain) !== undefined ? plain : undefined;
}

/** The values that some digits could have, in the plain notation. Beside a symbol, the notations for amounts count too. */
function readingsOf(spelt: string, notation: Notation, customs: Customs, around: Surroundings): string[] {
  const own = plainIn(spelt, notation);
  const readings = new Set(own === undefined ? [] : [own]);
  for (const { notation: other, currency } of notation === PLAIN ? [] : customs.notations) {
    const plain = plainIn(spelt, other);
    if (plain === undefined || readings.has(plain)) continue;
    const symbols = currency && customs.symbolsOf(currency);
    if (symbols ? around.hasSymbol((text) => symbols.includes(text)) : around.isPercentage || around.hasSymbol())
      readings.add(plain);
  }
  return [...readings];
}

/**
 * The numbers in running text, with their signs. A dash after a word or a number is no sign. What has no one reading is
 * left out, and never cut into pieces: `1.2.3`, another locale's `5,00,000`, a whole number past the safe range, and
 * `($5)`, unless `currencySign` says that it is a debt or not. `50%` is 50, unless the `style` is `percent`.
 *
 * @example
 * findNumbers('pages 56-57 fell to -4, or -$3').map(({ value }) => value); // => [56, 57, -4, -3]
 * findNumbers('nur 1.234,5 €', { locale: 'de' }); // => [{ value: 1234.5, start: 4, end: 11 }]
 */
export function findNumbers(text: string, options: AmountOptions = {}): FoundNumber[] {
  expectString(text);
  const given = notationOf(options);
  const style = styleOf(options);
  const { locale = 'en', currencySign } = options;
  const notation = given ?? (style === 'decimal' ? PLAIN : notationOf({ locale })!);
  const customs = customsOf(locale);
  if (!finders.has(notation)) {
    const others = customs.notations.map((other) => other.notation);
    finders.set(notation, new RunFinder(notation, others));
  }
  const runs = finders.get(notation)!;
  const found: FoundNumber[] = [];

  /** Takes a run, and tells whether it has any reading. */
  function take(run: Run): boolean {
    const around = new Surroundings(text, run, customs);
    const spelt = text.slice(run.start, run.end);
    const readings = readingsOf(spelt, notation, customs, around);
    if (readings.length !== 1) {
      const amount = readings.length > 1 && style === 'currency' ? parseNumber(spelt, options) : undefined;
      if (amount === undefined) return readings.length > 0;
      readings[0] = String(amount);
    }
    const size = Number(style === 'percent' && around.isPercentage ? hundredth(readings[0]!) : readings[0]);
    const { start, end, sign } = around.signed(currencySign === 'accounting');
    if (sign === 'debt' && currencySign !== 'accounting') {
      if (currencySign === 'standard' || !customs.hasParentheses) found.push({ value: size, ...run });
    } else if (sign !== 'unknown') {
      found.push({ value: sign === '+' ? size : -size, start, end });
    }
    return true;
  }

  for (let run = runs.next(text, 0); run; run = runs.next(text, run.end))
    if (!take(run)) for (const item of runs.itemsOf(text, run)) take(item);
  return found;
}
