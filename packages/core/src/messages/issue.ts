import type { CharSet } from '../chars/char-set.js';

/** What kind of thing is wrong with a value. The manual lists the `params` of each. */
export type IssueCode =
  | 'unexpected'
  | 'incomplete'
  | 'impossible'
  | 'invalid'
  | 'literal'
  | 'oneOf'
  | 'only'
  | 'length'
  | 'atLeast'
  | 'atMost'
  | 'startsWith'
  | 'endsWith'
  | 'contains'
  | 'near'
  | 'unique'
  | 'balanced'
  | 'lookahead'
  | 'allOf'
  | 'anyOf'
  | 'not'
  | 'custom'
  | 'required'
  | 'type'
  | 'inexact'
  | 'equals'
  | 'order'
  | 'items'
  | 'duplicate'
  | 'quote'
  | 'cells'
  | 'json'
  | 'distinct'
  | 'references'
  | 'script'
  | 'number'
  | 'integer'
  | 'decimal'
  | 'ipv4'
  | 'email'
  | 'hostname'
  | 'uri'
  | 'uuid'
  | 'ipv6'
  | 'luhn'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'boolean'
  | 'url'
  | 'iban'
  | 'phone';

/** Plain JSON. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** The facts of an issue, from which its message is made. */
export type IssueParams = Readonly<Record<string, Json | undefined>>;

/** One reason why a text fails. */
export interface Issue {
  /** A phrase that a form can show beside the field. */
  readonly message: string;
  /** The offset of the first character that cannot be right, or the text's length when it ends too soon. */
  readonly index: number;
  /** The characters that could have stood at `index`. */
  readonly expected?: CharSet;
  /** What kind of thing is wrong. */
  readonly code: IssueCode;
  /** The facts behind the message. */
  readonly params: IssueParams;
}

/** A message, or a function that makes one. */
export type Message = string | ((issue: Issue) => string);

/** Messages by the code that they are for. */
export type Messages = Readonly<Partial<Record<IssueCode, Message>>>;

/** An issue before it has a place or words. `set` and `parts` are the live forms of what `params` holds as JSON. */
export interface Fact {
  readonly code: IssueCode;
  readonly params: IssueParams;
  readonly set?: CharSet;
  readonly parts?: readonly Fact[];
  /** Its English, where one fact serves many issues. */
  readonly message?: string;
}

/** A fact. Params that are `undefined` are left out. */
export function factOf(code: IssueCode, params: IssueParams = {}): Fact {
  const known: Record<string, Json> = {};
  for (const key in params) if (params[key] !== undefined) known[key] = params[key];
  return { code, params: known };
}

/** A fact about a set of characters. */
export function setFact(code: IssueCode, set: CharSet, params: IssueParams = {}): Fact {
  return { code, params: Object.assign(factOf(code, params).params, { set: set.toString() }), set };
}

/** A fact that is made of others. */
export function jointFact(code: 'allOf' | 'anyOf' | 'not', parts: readonly Fact[]): Fact {
  return { code, params: { parts: parts.map(({ code: own, params }) => ({ code: own, params })) }, parts };
}

/** The issue that comes first in the text. */
export function earliest(issues: readonly Issue[]): Issue {
  return issues.reduce((a, b) => (b.index < a.index ? b : a));
}
