import { anyOf, stateMachine, type Rule, type StateMachine } from '@heddle/core';

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

/** The whole numbers from `low` to `high` that leave `residue` when divided by `step`. None is negative. */
export interface Magnitudes {
  readonly low: bigint;
  readonly high: bigint | undefined;
  readonly step?: bigint;
  readonly residue?: bigint;
  readonly width?: number;
  readonly radix?: number;
}

/**
 * All that matters about the digits so far: how many there are, whether the first is 0, how they compare with as many
 * digits of each bound (-1, 0 or 1), and their remainder.
 */
type Progress = [count: number, padded: number, toLow: number, toHigh: number, remainder: bigint];

/** The remainder that is never negative. */
export function modulo(value: bigint, divisor: bigint): bigint {
  return ((value % divisor) + divisor) % divisor;
}

/** A rule for unsigned digits. Its states follow the digits of the bounds and the step, never the size of the range. */
export function magnitudes(
  { low, high, step = 1n, residue = 0n, width = 1, radix = 10 }: Magnitudes,
  ruleOf: (machine: StateMachine<string>) => Rule = stateMachine,
): Rule {
  const base = BigInt(radix);
  const lowText = low.toString(radix).padStart(width, '0');
  const highText = high?.toString(radix).padStart(width, '0');

  /** Whether some `more` digits finish a match. They span a range of values, in which one must fit the step. */
  function finishes([count, padded, toLow, toHigh, remainder]: Progress, more: number): boolean {
    const [atLow, atHigh] = [count + more === lowText.length, count + more === highText?.length];
    if ((padded && count + more > width) || (atLow && toLow < 0) || (atHigh && toHigh > 0)) return false;
    if (step === 1n) return true;
    const scale = base ** BigInt(more);
    const least = atLow && toLow === 0 ? low % scale : 0n;
    const most = atHigh && toHigh === 0 ? high! % scale : scale - 1n;
    return least + modulo(residue - remainder * scale - least, step) <= most;
  }

  function isLive(progress: Progress): boolean {
    const [count, padded] = progress;
    const longest = padded ? width : (highText?.length ?? Infinity);
    for (let length = Math.max(count, lowText.length); length <= longest; length++) {
      if (finishes(progress, length - count)) return true;
    }
    return false;
  }

  function read(state: string): Progress {
    const fields = state.split(',');
    return [...fields.slice(0, 4).map(Number), BigInt(fields[4]!)] as Progress;
  }

  if (high !== undefined && low + modulo(residue - low, step) > high) return anyOf();
  return ruleOf({
    alphabet: DIGITS.slice(0, radix),
    start: '0,0,0,0,0',
    pruned: true,
    next(state: string, digit) {
      const [count, padded, toLow, toHigh, remainder] = read(state);
      const compared = (order: number, bound = ''): number =>
        count >= bound.length ? 0 : order || Math.sign(digit.charCodeAt(0) - bound.charCodeAt(count));
      const progress: Progress = [
        // Without an upper bound, all lengths past the lower one are alike.
        highText ? count + 1 : Math.min(count, lowText.length) + 1,
        count === 0 ? Number(digit === '0') : padded,
        compared(toLow, lowText),
        compared(toHigh, highText),
        (remainder * base + BigInt(DIGITS.indexOf(digit))) % step,
      ];
      return isLive(progress) ? progress.join() : undefined;
    },
    accepts(state) {
      const progress = read(state);
      return progress[0] >= lowText.length && finishes(progress, 0);
    },
  });
}
