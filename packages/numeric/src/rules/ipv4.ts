import { describedAs, excerpt, expectKnownOptions, HeddleError, sequence, type Rule } from '@heddle/core';
import { magnitudes } from './magnitudes.js';

/** Which addresses a rule allows. */
export interface Ipv4Options {
  /** A block such as `10.0.0.0/8`. Bits past the prefix are ignored. The default is every address. */
  readonly cidr?: string;
}

/**
 * A rule for IPv4 addresses in dotted decimal, without leading zeros.
 *
 * @example
 * ['224.', '240', '239.1.2.3'].map((text) => ipv4({ cidr: '224.0.0.0/4' }).status(text)); // => ['partial', 'dead', 'match']
 */
export function ipv4(options: Ipv4Options = {}): Rule {
  expectKnownOptions(options, { cidr: 'string' });
  const { cidr = '0.0.0.0/0' } = options;
  const numbers = /^(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})\/[1-3]?\d$/.test(cidr)
    ? cidr.split(/[./]/).map(Number)
    : [];
  const prefix = numbers.pop();
  if (prefix === undefined || prefix > 32 || numbers.some((octet) => octet > 255)) {
    throw new HeddleError('INVALID_OPTION', `${excerpt(cidr)} is not a CIDR block, such as "10.0.0.0/8".`);
  }
  const parts = numbers.flatMap((octet, i) => {
    const free = 0xff >> Math.min(Math.max(prefix - 8 * i, 0), 8);
    return ['.', magnitudes({ low: BigInt(octet & ~free), high: BigInt(octet | free) })];
  });
  const params = { cidr: prefix > 0 ? cidr : undefined };
  return describedAs(sequence(...parts.slice(1)), { call: ['ipv4', { ...options }], code: 'ipv4', params });
}
