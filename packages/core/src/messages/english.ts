// Heddle's English for issues. Only those that a form alone can have are elsewhere, in form-english.ts.
import type { CharSet } from '../chars/char-set.js';
import { excerpt } from '../errors/excerpt.js';
import type { Fact, Issue, IssueCode } from './issue.js';
import { countOf, describeSet, joinWith, listChoices, nounFor } from './sets.js';

/** Every param that any code has. Each phrase reads only its own. */
interface Params {
  text?: string;
  found?: string;
  missing?: string;
  source: string;
  word: string;
  type: string;
  format?: string;
  cidr?: string;
  kind?: string;
  point?: string;
  choices: string[];
  wanted: string[];
  scripts: string[];
  min?: number | string;
  max?: number | string;
  step?: string;
  count: number;
  maxEdits: number;
  radix?: number;
  width?: number;
  maxFractionDigits?: number;
  version?: number;
  isEmpty?: boolean;
  must?: boolean;
  protocols: string[];
}

type Phrase = (params: Params, set: CharSet, parts: readonly Fact[]) => string;

const opt = (value: unknown, text: string): string => (value === undefined ? '' : text);
const part =
  (verb: string): Phrase =>
  ({ text }, set) =>
    `${verb} ${text === undefined ? ((set as CharSet | undefined) ? describeSet(set) : 'text of the given form') : excerpt(text)}`;
const members =
  (bound: string): Phrase =>
  ({ count }, set) => {
    const noun = nounFor(set);
    return `contain ${bound} ${noun ? countOf(count, noun) : `${count} of ${describeSet(set)}`}`;
  };
const range = ({ min, max }: Params, least = 'of at least', most = 'of at most'): string =>
  min === undefined ? opt(max, ` ${most} ${max!}`) : max === undefined ? ` ${least} ${min}` : ` from ${min} to ${max}`;

const inForm = (params: Params): string =>
  ` in the form ${params.format!}${range(params, 'on or after', 'on or before').replace(' ', ', ')}`;

/** What a check asks for, to follow "must" or "must not". */
const DEMANDS: Partial<Record<IssueCode, Phrase>> = {
  literal: ({ text }) => `be ${excerpt(text!)}`,
  oneOf: ({ choices }) => `be ${listChoices(choices.map(excerpt))}`,
  only: (_, set) => `contain only ${nounFor(set)?.concat('s') ?? describeSet(set)}`,
  length({ min = 0, max }) {
    const lower = max === undefined ? 'at least ' : min === max ? '' : min === 0 ? 'at most ' : `${min} to `;
    return `be ${lower}${countOf(Number(max ?? min), 'character')} long`;
  },
  atLeast: members('at least'),
  atMost: members('at most'),
  startsWith: part('start with'),
  endsWith: part('end with'),
  contains: (params, ...rest) =>
    params.kind ? `contain a ${params.kind} letter (${describeSet(rest[0])})` : part('contain')(params, ...rest),
  near: ({ word, maxEdits }) => `be within ${countOf(maxEdits, 'edit')} of ${excerpt(word)}`,
  unique: ({ found }) => `not repeat ${found === undefined ? 'a character' : excerpt(found)}`,
  balanced: () => 'be balanced',
  lookahead: ({ source }) => `fit ${excerpt(source)}`,
  anyOf: (_, __, parts) => joinWith('or', parts.map(demandOf)),
  // "contain a and contain b" is "contain a and b".
  allOf: (_, __, parts) =>
    joinWith(
      'and',
      parts.map((one, i) => demandOf(one).slice(one.code === 'contains' && parts[i - 1]?.code === one.code ? 8 : 0)),
    ),
  not(_, __, [inner]) {
    const phrase = inner ? demandOf(inner) : 'have this form';
    return phrase.startsWith('not ') ? phrase.slice('not '.length) : `not ${phrase}`;
  },
  type: ({ type }) => `be ${type === 'object' ? 'an' : 'a'} ${type}`,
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

/** The messages that are not of that form. */
const SENTENCES: Partial<Record<IssueCode, Phrase>> = {
  unexpected: ({ found }, set) =>
    `expected ${set.size === 0 ? 'nothing more' : describeSet(set)}, but found ${excerpt(found!)}`,
  incomplete: ({ isEmpty, missing }, set) =>
    `${isEmpty ? 'is empty' : 'ends too soon'}: ${missing === undefined ? `expected ${describeSet(set)}` : `still needs ${excerpt(missing)}`}`,
  impossible: () => 'cannot be valid: the rule allows no text at all',
  required: () => 'is required',
  balanced({ wanted, found }) {
    const expected = `expected ${joinWith('or', wanted.map(excerpt))}`;
    if (found === undefined) return `ends too soon: ${expected}`;
    return wanted.length > 0 ? `${expected}, but found ${excerpt(found)}` : `${excerpt(found)} closes nothing`;
  },
};

const say = (phrase: Phrase, { params, set, parts = [] }: Fact): string =>
  phrase(params as unknown as Params, set!, parts);

function demandOf(fact: Fact): string {
  return say(DEMANDS[fact.code]!, fact);
}

/** A fact in English. */
export function messageOf(fact: Fact): string {
  const sentence = SENTENCES[fact.code];
  return sentence ? say(sentence, fact) : fact.code in DEMANDS ? `must ${demandOf(fact)}` : 'is not valid';
}

/** The issue that a fact makes at a place. */
export function issueOf(fact: Fact, index: number, expected?: CharSet): Issue {
  const { code, message = messageOf(fact) } = fact;
  const params = fact.message ? { ...fact.params } : fact.params;
  return expected ? { message, index, expected, code, params } : { message, index, code, params };
}

/** Every code. */
export const ISSUE_CODES: readonly string[] = /* @__PURE__ */ Object.keys({
  ...SENTENCES,
  ...DEMANDS,
  inexact: 0,
  equals: 0,
  order: 0,
  items: 0,
  duplicate: 0,
  invalid: 0,
  custom: 0,
});
