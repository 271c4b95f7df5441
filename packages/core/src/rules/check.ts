import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectString, wrongType } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { KIND, kindOf, type Kind } from '../errors/kinds.js';
import { knownTarget, type JsonSchema, type SchemaTarget } from '../graphs/json-schema.js';
import { printCall } from '../messages/calls.js';
import { issueOf } from '../messages/english.js';
import { earliest, factOf, type Fact, type Issue, type Message, type Messages } from '../messages/issue.js';
import { expectMessage, reworded, translated } from '../messages/rewording.js';

/** The verdict on a value. */
export interface CheckResult<Found extends Issue = Issue> {
  /** Whether the value passes. */
  readonly ok: boolean;
  /** Why it does not; empty when it does. */
  readonly issues: Found[];
}

/** What a library finds under `~standard`: a Standard Schema, and a Standard JSON Schema. */
export type StandardProps<Input, Output = Input> = StandardSchemaV1.Props<Input, Output> &
  StandardJSONSchemaV1.Props<Input, Output>;

/** Anything that can judge a string. It is also a Standard Schema, and its methods work when detached. */
export interface Check extends StandardSchemaV1<string> {
  /**
   * Whether the whole text passes.
   *
   * @example
   * ['12', '12a'].filter(regex('\\d+').test); // => ['12']
   */
  test(text: string): boolean;

  /**
   * Whether the whole text passes and, if not, where and why.
   *
   * @example
   * regex('\\d+').check('12a').issues[0].index; // => 2
   * regex('\\d+').check('12'); // => { ok: true, issues: [] }
   */
  check(text: string): CheckResult;

  /**
   * A copy that reports one issue, with this message. As a part of a `sequence` or `repeat`, it reports the faults that
   * lie inside it.
   *
   * @example
   * regex('\\d{5}').label('is not a ZIP code').check('1').issues[0].message; // => 'is not a ZIP code'
   * regex('\\d+').label(({ params }) => `no ${params.found}`).check('1x').issues[0].message; // => 'no x'
   */
  label(message: Message): this;
}

/** How a check describes itself and its failures. */
export interface Wording {
  /** The name and the arguments of the call that made it. */
  readonly call?: readonly [name: string, ...args: unknown[]];
  /** What it asks for. */
  readonly demand?: () => Fact;
  /** The issues of a text that is known to fail, where it can say more than that. A rule passes itself. */
  readonly explain?: (text: string, self?: { locate(text: string): Issue }) => Issue[] | undefined;
  /** For a format: the one fact that stands for all its failures. */
  readonly format?: (text: string) => Fact;
  /** The user's own message, which replaces all others. */
  readonly label?: Message;
  readonly messages?: Messages;
  /** Whether a part of it has words of the user's. */
  readonly hasOwnParts?: boolean;
  /** Set by `allOf`: its parts. */
  readonly all?: readonly BaseCheck[];
  /** Set by `withMask`, for `conform` to read. */
  readonly mask?: unknown;
  /** Set by `withValue`, for `fields` to read. */
  readonly value?: unknown;
  /** Set by `optional`: the check that any other value than an empty one must pass. */
  readonly optional?: BaseCheck;
}

/** The checks that every text of a check must pass, unless it is empty: those in `optional` or `allOf`. */
export const partsOf = ({ wording }: BaseCheck): readonly BaseCheck[] =>
  wording.optional ? [wording.optional] : (wording.all ?? []);

/** A Standard Schema, given its verdict on a value and its JSON Schema. */
export function standardOf<Value>(
  validate: (value: unknown) => StandardSchemaV1.Result<Value>,
  schema: (target: SchemaTarget) => JsonSchema,
): StandardProps<Value> {
  const convert = ({ target }: StandardJSONSchemaV1.Options): JsonSchema => schema(knownTarget(target));
  return { version: 1, vendor: 'heddle', validate, jsonSchema: { input: convert, output: convert } };
}

/** What rules and other checks share. */
export abstract class BaseCheck implements Check {
  constructor(
    readonly wording: Wording,
    /** How deep its parts nest. */
    readonly depth: number,
  ) {}

  get [KIND](): Kind {
    return 'check';
  }

  abstract readonly test: (text: string) => boolean;

  /** The issues of a text that is known to fail. With `isSingle`, only the first in the text is wanted. */
  protected abstract explain(text: string, isSingle: boolean): Issue[];

  /** A copy with other wording. */
  abstract worded(wording: Wording): this;

  /** The JSON Schema keywords for its strings. */
  abstract keywords(target: SchemaTarget): JsonSchema;

  readonly check = (text: string): CheckResult => {
    if (this.test(text)) return { ok: true, issues: [] };
    const { label, format, messages } = this.wording;
    if (label === undefined && !format)
      return { ok: false, issues: this.explain(text, false).map((issue) => translated(issue, messages)) };
    const issue = earliest(this.explain(text, true));
    return { ok: false, issues: [label === undefined ? translated(issue, messages) : reworded(issue, label)] };
  };

  readonly label = (message: Message): this => {
    expectMessage(message, 'message');
    return this.worded({ ...this.wording, label: message });
  };

  /** The issue for a value that is not there, or is no text. */
  refusal(fact: Fact): Issue {
    return translated(issueOf(fact, 0), this.wording.messages ?? this.wording.optional?.wording.messages);
  }

  toString(): string {
    const { call: [name, ...args] = ['check', this.test], label, messages } = this.wording;
    const bare = printCall(name, args);
    const translating = messages ? `withMessages(${bare}, ${printCall('', [messages]).slice(1)}` : bare;
    return label === undefined ? translating : `${translating}.${printCall('label', [label])}`;
  }

  get '~standard'(): StandardProps<string> {
    const issuesOf = (value: unknown): Issue[] => {
      if (typeof value === 'string') return this.check(value).issues;
      return this.wording.optional && (value ?? '') === '' ? [] : [this.refusal(factOf('type', { type: 'string' }))];
    };
    return standardOf<string>(
      (value) => {
        const issues = issuesOf(value);
        return issues.length > 0 ? { issues } : { value: value as string };
      },
      (target) => ({ type: 'string', ...this.keywords(target) }),
    );
  }
}

/** A check that is any code, rather than a regular language. */
export class CodeCheck extends BaseCheck {
  constructor(
    private readonly passes: (text: string) => boolean,
    override readonly wording: Wording & Required<Pick<Wording, 'explain'>>,
    depth = 0,
  ) {
    super(wording, depth);
  }

  readonly test = (text: string): boolean => {
    expectString(text);
    return this.passes(text);
  };

  protected explain(text: string): Issue[] {
    const { format } = this.wording;
    const issues = this.wording.explain(text)!;
    if (!format) return issues;
    const { index, expected } = earliest(issues);
    return [issueOf(format(text), index, expected)];
  }

  worded(wording: Wording): this {
    return new CodeCheck(this.passes, { ...this.wording, ...wording }, this.depth) as this;
  }

  keywords(target: SchemaTarget): JsonSchema {
    const { optional } = this.wording;
    if (optional) return { anyOf: [{ maxLength: 0 }, optional.keywords(target)] };
    throw new HeddleError(
      'UNSUPPORTED',
      `${excerpt(String(this))} is not regular, so no JSON Schema can say what it does.`,
    );
  }
}

/** A check as core sees it. One that a user wrote from scratch is wrapped; anything else is a `TypeError`. */
export function asCheck(value: Check, name: string): BaseCheck {
  const kind = kindOf(value);
  if (kind === 'rule' || kind === 'check') return value as BaseCheck;
  if (kind === 'fields')
    throw new TypeError(
      `Expected ${name} to judge a text, but got fields. To relate fields, give them the option where.`,
    );
  const candidate: Partial<Check> = Object(value) as object;
  if (typeof candidate.test !== 'function' || typeof candidate.check !== 'function') {
    throw wrongType(name, "a Rule or a Check, such as regex('a+') or literal('a')", value);
  }
  const explain = (text: string): Issue[] =>
    value.check(text).issues.map((issue) => ({ ...factOf('custom'), ...issue }));
  return new CodeCheck((text) => value.test(text), { explain });
}
