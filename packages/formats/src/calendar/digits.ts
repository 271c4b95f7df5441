import { anyOf, charRange, DIGIT, sequence, type Rule } from '@heddle/core';
import { times } from '../grammar.js';

/**
 * The numbers from `low` to `high`, padded with zeros to `width`. Unlike `integer` it is a plain tree, which is ready
 * sooner and prints as a short pattern.
 */
export function between(low: number, high: number, width: number): Rule {
  if (low > high) return anyOf();
  if (width === 1) return sequence(charRange(String(low), String(high)));
  const unit = 10 ** (width - 1);
  const [first, last] = [Math.floor(low / unit), Math.floor(high / unit)];
  const within = (digit: number, from: number, to: number): Rule =>
    sequence(String(digit), between(from, to, width - 1));
  if (first === last) return within(first, low % unit, high % unit);
  const [firstFull, lastFull] = [Math.ceil(low / unit), Math.floor((high + 1) / unit) - 1];
  return anyOf(
    ...(first < firstFull ? [within(first, low % unit, unit - 1)] : []),
    ...(firstFull <= lastFull ? [sequence(between(firstFull, lastFull, 1), times(DIGIT, width - 1))] : []),
    ...(last > lastFull ? [within(last, 0, high % unit)] : []),
  );
}

/** The same below 100, without padding. */
export function unpadded(low: number, high: number): Rule {
  if (high < 10 || low >= 10) return between(low, high, high < 10 ? 1 : 2);
  return anyOf(between(low, 9, 1), between(10, high, 2));
}
