import type { Plugin } from '@heddle/core';
import { date, DATE_OPTIONS, type DateOptions } from './calendar/date.js';
import { dateTime, time } from './calendar/time.js';
import { email, hostname } from './internet/hosts.js';
import { ipv6 } from './internet/ipv6.js';
import { uri } from './internet/uri.js';
import { luhn, LUHN_OPTIONS, type LuhnOptions } from './numbers/luhn.js';
import { uuid, UUID_OPTIONS, type UuidOptions } from './numbers/uuid.js';

/**
 * This package's rules, by name.
 *
 * @example
 * createHeddle().use(formatsPlugin).rule({ date: { format: 'D/M/YYYY' } }).test('31/4/2024'); // => false
 */
export const formatsPlugin = {
  name: 'formats',
  rules: {
    email: { description: 'Is an e-mail address, as HTML has it.', options: {}, create: () => email() },
    hostname: { description: 'Is a host name.', options: {}, create: () => hostname() },
    uri: { description: 'Is a URI with a scheme.', options: {}, create: () => uri() },
    uuid: {
      description: 'Is a UUID, of a { version } if one is given.',
      options: UUID_OPTIONS,
      create: (spec?: UuidOptions) => uuid(spec),
    },
    ipv6: { description: 'Is an IPv6 address.', options: {}, create: () => ipv6() },
    luhn: {
      description: 'Is digits that end in their Luhn check digit: { length }.',
      options: LUHN_OPTIONS,
      create: (spec?: LuhnOptions) => luhn(spec),
    },
    date: {
      description: 'Is a real day: { format, min, max }.',
      options: DATE_OPTIONS,
      create: (spec?: DateOptions) => date(spec),
    },
    time: { description: 'Is a time with its offset, by RFC 3339.', options: {}, create: () => time() },
    dateTime: {
      description: 'Is a date and time with its offset, by RFC 3339.',
      options: {},
      create: () => dateTime(),
    },
  },
} satisfies Plugin;
