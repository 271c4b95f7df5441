// The English for the formats of other packages, which state their facts through `describedAs`.
import { excerpt } from '../errors/excerpt.js';
import { DEMANDS, messageOf, SENTENCES } from './english.js';
import type { Fact, IssueCode } from './issue.js';
import { countOf } from './sets.js';

/** Every param that any format has. Each phrase reads only its own. */
interface Params {
  found?: string;
  min?: number | string;
  max?: number | string;
  format?: string;
  cidr?: string;
  point?: string;
  scripts: string[];
  step?: string;
  radix?: number;
  width?: number;
  maxFractionDigits?: number;
  version?: number;
  must?: boolean;
  protocols: string[];
}

const opt = (value: unknown, text: string): string => (value === undefined ? '' : text);
const range = ({ min, max }: Params, least = 'of at least', most = 'of at most'): string =>
  min === undefined ? opt(max, ` ${most} ${max!}`) : max === undefined ? ` ${least} ${min}` : ` from ${min} to ${max}`;

const inForm = (params: Params): string =>
  ` in the form ${params.format!}${range(params, 'on or after', 'on or before').replace(' ', ', ')}`;

/** What each asks for, to follow "must". */
const FORMATS: Partial<Record<IssueCode, (params: Params) => string>> = {
  script: ({ scripts }) => (scripts.length > 0 ? `be written in ${scripts.join(' or ')}` : 'use no script'),
  number: () => 'be a number',
  integer(params) {
    const { step, radix, width } = params;
    const details = opt(step, ` in steps of ${step!}`) + opt(radix, ` in base ${radix!}`);
    return `be a whole number${range(params)}${details}${opt(width, `, padded with zeros to ${width!} digits`)}`;
  },
  decimal(params) {
    const { maxFractionDigits: places, point, found } = params;
    const advice =
      point === undefined
        ? ', with a point and no comma; a decimal comma needs the locale option'
        : `, with ${excerpt(point)} before any decimals`;
    return `be a number${range(params)}${opt(places, ` with at most ${countOf(places!, 'decimal place')}`)}${opt(found, advice)}`;
  },
  ipv4: ({ cidr }) => `be an IPv4 address${opt(cidr, ` in ${cidr!}`)}`,
  email: () => 'be an e-mail address, such as name@example.com',
  hostname: () => 'be a host name, such as example.com',
  uri: () => 'be a full address, such as https://example.com/page',
  uuid: ({ version }) => `be a UUID${opt(version, ` of version ${version!}`)}`,
  ipv6: () => 'be an IPv6 address',
  luhn: ({ min, max, found }) =>
    found
      ? `be digits only, with no ${found === ' ' ? 'spaces' : excerpt(found)}`
      : `be a valid number${opt(max, ` of ${min === max ? '' : `${min!} to `}${max!} digits`)}; check it for a typing error`,
  date: (params) => `be a real date${inForm(params)}`,
  time: (params) => `be a time${params.format ? inForm(params) : ' with its offset, such as 09:30:00Z'}`,
  dateTime: (params) =>
    `be a date and time${params.format ? inForm(params) : ' with its offset, such as 2024-05-31T09:30:00Z'}`,
  boolean: ({ must }) => `be ${must === undefined ? 'yes or no' : must ? 'accepted' : 'declined'}`,
  url: ({ protocols }) => `be a web address, such as ${protocols.at(-1)!}://example.com`,
  iban: () => 'be a valid IBAN',
  phone: () => 'be a phone number with its country code, such as +14155550123',
};

/** Any fact in English, that of a format too. */
export function formatMessageOf(fact: Fact): string {
  const phrase = FORMATS[fact.code];
  return phrase ? `must ${phrase(fact.params as unknown as Params)}` : messageOf(fact);
}

/** Every code. */
export const ISSUE_CODES: readonly string[] = /* @__PURE__ */ Object.keys({
  ...SENTENCES,
  ...DEMANDS,
  ...FORMATS,
  inexact: 0,
  equals: 0,
  order: 0,
  items: 0,
  duplicate: 0,
  invalid: 0,
  custom: 0,
  quote: 0,
  cells: 0,
  json: 0,
  distinct: 0,
  references: 0,
});
