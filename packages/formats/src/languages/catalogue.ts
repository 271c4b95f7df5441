// Turns the phrases of a language into messages. What is the same in every language is here.
import {
  ASCII,
  chars,
  DIGIT,
  excerpt,
  HEX_DIGIT,
  LETTER,
  LOWER,
  UPPER,
  WHITESPACE,
  type Issue,
  type IssueCode,
  type Messages,
} from '@heddle/core';

/** Every param that any code has. Each phrase reads only its own. */
export interface Params {
  readonly text?: string;
  readonly set?: string;
  readonly found?: string;
  readonly missing?: string;
  readonly isEmpty?: boolean;
  readonly source: string;
  readonly word: string;
  readonly type: string;
  readonly format?: string;
  readonly cidr?: string;
  readonly point?: string;
  readonly choices: string[];
  readonly wanted: string[];
  readonly scripts: string[];
  readonly protocols: string[];
  readonly parts: readonly { readonly code: IssueCode; readonly params: Params }[];
  readonly min?: number | string;
  readonly max?: number | string;
  readonly step?: number | string;
  readonly count: number;
  readonly maxEdits: number;
  readonly radix?: number;
  readonly width?: number;
  readonly maxFractionDigits?: number;
  readonly version?: number;
  readonly locale?: string;
  readonly must?: boolean;
  readonly other: string;
  readonly relation: 'atLeast' | 'atMost' | 'above' | 'below';
  readonly isTime: boolean;
  readonly first: number;
  readonly file?: string;
  readonly line: number;
}

/** The codes whose message is a whole sentence of its own. */
type SentenceCode =
  | 'unexpected'
  | 'incomplete'
  | 'impossible'
  | 'invalid'
  | 'required'
  | 'inexact'
  | 'duplicate'
  | 'quote'
  | 'cells'
  | 'json'
  | 'distinct'
  | 'references';

/** The others say what a value must do. Those that are made of parts need no phrase. */
type DemandCode = Exclude<IssueCode, SentenceCode | 'custom' | 'allOf' | 'anyOf' | 'not'>;

/** A noun for one, and for several. */
export type Noun = readonly [one: string, other?: string];

/** The words for bounds. Each is given them as text. */
export interface BoundWords {
  readonly least: (min: string) => string;
  readonly most: (max: string) => string;
  readonly between: (min: string, max: string) => string;
}

/** What a phrase is written with. */
export interface Tools {
  readonly quote: (text: string) => string;
  readonly number: (value: number | string) => string;
  /** A number with its noun, in the right plural. */
  readonly count: (value: number | string, noun: Noun) => string;
  readonly or: (items: readonly string[]) => string;
  /** How many there must be: `3 to 5 digits`. */
  readonly amount: (params: Params, noun: Noun) => string;
  /** The bounds of a value, or an empty text. */
  readonly bounds: (params: Params, words: BoundWords) => string;
  /** The members of a set, in the plural: `digits`. */
  readonly members: (set: string) => string;
  /** One of them: `a digit`. */
  readonly member: (set: string) => string;
  /** The text that the params name, or one member of their set. */
  readonly piece: (params: Params) => string;
}

type Phrase = (params: Params, tools: Tools) => string;

/** All the words of a language. */
export interface Language {
  readonly locale: string;
  readonly quotes: readonly [open: string, close: string];
  readonly must: (demand: string) => string;
  readonly mustNot: (demand: string) => string;
  /** What stands between a number and its noun. */
  readonly gap: string;
  readonly amounts: BoundWords;
  /** For one and for several: any character, digit, hexadecimal digit, ASCII character, letter, capital, small letter, space. */
  readonly sets: readonly [Noun, Noun, Noun, Noun, Noun, Noun, Noun, Noun];
  /** The same for any other set, which is given as a class. */
  readonly otherSet: (set: string) => Noun;
  /** For a part that is a rule, and so has no words. */
  readonly givenText: string;
  readonly givenForm: string;
  readonly demands: Readonly<Record<DemandCode, Phrase>>;
  readonly sentences: Readonly<Record<SentenceCode, Phrase>>;
}

/** A text, if a param is there. */
export const opt = <Value>(value: Value | undefined, text: (value: Value) => string): string =>
  value === undefined ? '' : text(value);

function toolsOf({ locale, quotes, gap, amounts, sets, otherSet, givenText }: Language): Tools {
  const [plurals, numbers] = [
    new Intl.PluralRules(locale),
    new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }),
  ];
  const named = [chars('').negate(), DIGIT, HEX_DIGIT, ASCII, LETTER, UPPER, LOWER, WHITESPACE];
  const nounOf = (set: string): Noun => sets[named.findIndex((known) => String(known) === set)] ?? otherSet(set);
  const quote = (text: string): string => quotes[0] + excerpt(text).slice(1, -1) + quotes[1];
  // A bound that is a text is a date, or has more digits than a number.
  const number = (value: number | string): string => (typeof value === 'number' ? numbers.format(value) : value);
  const count: Tools['count'] = (value, [one, other = one]) =>
    number(value) + gap + (plurals.select(Number(value)) === 'one' ? one : other);
  const bounds = ({ min, max }: Pick<Params, 'min' | 'max'>, words: BoundWords, last = number): string =>
    min === undefined
      ? opt(max, (most) => words.most(last(most)))
      : max === undefined
        ? words.least(last(min))
        : words.between(number(min), last(max));
  const member = (set: string): string => nounOf(set)[0];
  return {
    quote,
    number,
    count,
    or: (items) => new Intl.ListFormat(locale, { type: 'disjunction' }).format(items),
    amount: ({ min = 0, max }, noun) =>
      min === max
        ? count(max, noun)
        : bounds({ min: min === 0 && max !== undefined ? undefined : min, max }, amounts, (value) =>
            count(value, noun),
          ),
    bounds,
    members: (set) => nounOf(set).at(-1)!,
    member,
    piece: ({ text, set }) => (text !== undefined ? quote(text) : set === undefined ? givenText : member(set)),
  };
}

/** The messages of a language. */
export function catalogue(language: Language): Required<Messages> {
  const { locale, demands, sentences, must, mustNot, givenForm } = language;
  let tools: Tools | undefined;
  const say = (phrase: Phrase, params: Params): string => phrase(params, (tools ??= toolsOf(language)));

  function messageOf(code: IssueCode, params: Params, isNegated = false): string {
    if (code in sentences) return say(sentences[code as SentenceCode], params);
    if (code === 'not')
      return params.parts[0]
        ? messageOf(params.parts[0].code, params.parts[0].params, !isNegated)
        : (isNegated ? must : mustNot)(givenForm);
    if (code !== 'allOf' && code !== 'anyOf')
      return (isNegated ? mustNot : must)(say(demands[code as DemandCode], params));
    const list = new Intl.ListFormat(locale, {
      type: (code === 'allOf') === isNegated ? 'disjunction' : 'conjunction',
    });
    return list.format(params.parts.map((part) => messageOf(part.code, part.params, isNegated)));
  }

  const message = ({ code, params }: Issue): string => messageOf(code, params as unknown as Params);
  const codes = [...Object.keys(demands), ...Object.keys(sentences), 'allOf', 'anyOf', 'not'];
  // The message of `satisfies` is the programmer's own.
  const custom = (issue: Issue): string =>
    issue.message === 'is not valid' ? message({ ...issue, code: 'invalid' }) : issue.message;
  return Object.freeze({ ...Object.fromEntries(codes.map((code) => [code, message])), custom }) as Required<Messages>;
}
