// Heddle's English for issues. Those of formats, forms and tables are apart, so that a lone rule's bundle goes without.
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
  kind?: string;
  choices: string[];
  wanted: string[];
  min?: number | string;
  max?: number | string;
  count: number;
  maxEdits: number;
  isEmpty?: boolean;
}

type Phrase = (params: Params, set: CharSet, parts: readonly Fact[]) => string;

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
/** What a check asks for, to follow "must" or "must not". */
export const DEMANDS: Partial<Record<IssueCode, Phrase>> = {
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
};

/** The messages that are not of that form. */
export const SENTENCES: Partial<Record<IssueCode, Phrase>> = {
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
  // One fact may serve many issues.
  const params = { ...fact.params };
  return expected ? { message, index, expected, code, params } : { message, index, code, params };
}
