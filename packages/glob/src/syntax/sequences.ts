import { anyOf, sequence, type Rule } from '@heddle/core';
import { integerRange } from '@heddle/numeric';

/** Plain texts that a brace stands for. None is empty, starts with a dot or holds a special character. */
export interface Choices {
  /** The texts one by one, lazily. */
  readonly texts: () => Iterable<string>;
  /** A rule for them, where listing them would not do. */
  readonly rule?: Rule;
}

const SEQUENCE = /^(?:([+-]?\d+)\.\.([+-]?\d+)|([a-zA-Z])\.\.([a-zA-Z]))(?:\.\.[+-]?(\d+))?$/;

function* counting(from: bigint, to: bigint, step: bigint, spell: (value: bigint) => string): Generator<string> {
  for (let value = from; value <= to; value += step) yield spell(value);
}

/** Reads what stands inside `{1..99}`, `{01..10..3}` or `{a..f}`. Other text gives `undefined`. */
export function readSequence(text: string): Choices | undefined {
  const [matched, firstText = '', lastText = '', firstLetter, lastLetter, stepText = '1'] = SEQUENCE.exec(text) ?? [];
  if (!matched) return undefined;
  const valueOf = (digits: string, letter?: string): bigint => BigInt(letter?.charCodeAt(0) ?? digits);
  const [first, last, given] = [valueOf(firstText, firstLetter), valueOf(lastText, lastLetter), valueOf(stepText)];
  if ([first, last, given].some((value) => BigInt.asIntN(64, value) !== value)) return undefined;

  // Steps count from the first number, which may be the higher.
  const step = given || 1n;
  const [min, max] = first <= last ? [first, last] : [last + ((first - last) % step), first];
  if (firstLetter) return { texts: () => counting(min, max, step, (code) => String.fromCharCode(Number(code))) };

  // A leading zero on either end pads every number to the longer end, and the sign counts towards that width.
  const width = [firstText, lastText].some((end) => /^-?0\d/.test(end))
    ? Math.max(firstText.length, lastText.length)
    : 1;
  const spell = (value: bigint): string =>
    value < 0n ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
  const firstNatural = min < 0n ? ((min % step) + step) % step : min;
  const halves = [
    min < 0n ? integerRange({ min, max: max < 0n ? max : -1n, step, width: width - 1 }) : [],
    firstNatural <= max ? integerRange({ min: firstNatural, max, step, width }) : [],
  ];
  return { texts: () => counting(min, max, step, spell), rule: sequence(anyOf(...halves.flat())) };
}
