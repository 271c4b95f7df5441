import type { Plugin } from '@heddle/core';
import { date, DATE_OPTIONS, type DateOptions } from './calendar/date.js';
import { DATE_TIME_OPTIONS, dateTime, type DateTimeOptions } from './calendar/date-time.js';
import { time, TIME_OPTIONS, type TimeOptions } from './calendar/time.js';
import { email, EMAIL_OPTIONS, hostname, type EmailOptions } from './internet/hosts.js';
import { ipv6 } from './internet/ipv6.js';
import { uri } from './internet/uri.js';
import { url, URL_OPTIONS, type UrlOptions } from './internet/url.js';
import { iban } from './numbers/iban.js';
import { luhn, LUHN_OPTIONS, type LuhnOptions } from './numbers/luhn.js';
import { phone } from './numbers/phone.js';
import { uuid, UUID_OPTIONS, type UuidOptions } from './numbers/uuid.js';
import { boolean, BOOLEAN_OPTIONS, type BooleanOptions } from './words/boolean.js';

/** Stored specs may give these rules any argument that is no object, such as `true`. */
const optionsIn = <Options>(spec: Options): Options | undefined =>
  typeof spec === 'object' && spec !== null && !Array.isArray(spec) ? spec : undefined;

/**
 * This package's rules, by name.
 *
 * @example
 * createHeddle().use(formatsPlugin).rule({ date: { format: 'D/M/YYYY' } }).test('31/4/2024'); // => false
 */
export const formatsPlugin = {
  name: 'formats',
  rules: {
    email: {
      description: 'Is an e-mail address, as HTML has it: { strict, international }.',
      options: EMAIL_OPTIONS,
      create: (spec?: EmailOptions) => email(optionsIn(spec)),
    },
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
      description: 'Is a real day: { format, min, max, lenient }.',
      options: DATE_OPTIONS,
      create: (spec?: DateOptions) => date(spec),
    },
    time: {
      description: 'Is a time in a { format }, or else by RFC 3339.',
      options: TIME_OPTIONS,
      create: (spec?: TimeOptions) => time(optionsIn(spec)),
    },
    dateTime: {
      description: 'Is a date and time: { format, min, max }, or else by RFC 3339.',
      options: DATE_TIME_OPTIONS,
      create: (spec?: DateTimeOptions) => dateTime(optionsIn(spec)),
    },
    boolean: {
      description: 'Is yes or no, in several spellings: { must }.',
      options: BOOLEAN_OPTIONS,
      create: (spec?: BooleanOptions) => boolean(spec),
      overridable: true,
    },
    url: {
      description: 'Is a web address: { protocols }.',
      options: URL_OPTIONS,
      create: (spec?: UrlOptions) => url(spec),
      overridable: true,
    },
    iban: { description: 'Is an IBAN.', options: {}, create: () => iban(), overridable: true },
    phone: { description: 'Is a phone number, by E.164.', options: {}, create: () => phone(), overridable: true },
  },
} satisfies Plugin;
