import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CharSet } from '../chars/char-set.js';
import { expectString, wrongType } from '../errors/arguments.js';

/** One reason why a text fails. */
export interface Issue {
  /** A phrase that a form can show beside the field. */
  readonly message: string;
  /** The offset of the first character that cannot be right, or the text's length when it ends too soon. */
  readonly index: number;
  /** The characters that could have stood at `index`. */
  readonly expected?: CharSet;
}

/** The verdict on a text. */
export interface CheckResult {
  /** Whether the text passes. */
  readonly ok: boolean;
  /** Why it does not; empty when it does. */
  readonly issues: Issue[];
}

/** Anything that can judge a string. It is also a Standard Schema. */
export interface Check extends StandardSchemaV1<string> {
  /**
   * Whether the whole text passes.
   *
   * @example
   * regex('\\d+').test('12a'); // => false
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
   * A copy that reports one issue, with this message.
   *
   * @example
   * regex('\\d{5}').label('is not a ZIP code').check('1').issues[0].message; // => 'is not a ZIP code'
   */
  label(message: string): this;
}

/** How a check words its failures. */
export interface Wording {
  /** The user's own message, which replaces all others. */
  readonly label?: string;
  /** What it asks for, to follow "must" or "must not": `contain a digit`. */
  readonly requirement?: () => string;
  /** The issues of a text that is known to fail. */
  readonly explain?: (text: string) => Issue[];
}

/** The issue that comes first in the text. */
export function earliest(issues: readonly Issue[]): Issue {
  return issues.reduce((a, b) => (b.index < a.index ? b : a));
}

/** What rules and other checks share. */
export abstract class BaseCheck implements Check {
  constructor(
    readonly wording: Wording,
    /** How deep its parts nest. */
    readonly depth: number,
  ) {}

  abstract test(text: string): boolean;

  /** The issues of a text that is known to fail. */
  protected abstract explain(text: string): Issue[];

  protected abstract reworded(wording: Wording): this;

  check(text: string): CheckResult {
    if (this.test(text)) return { ok: true, issues: [] };
    const { label } = this.wording;
    const issues = this.explain(text);
    return { ok: false, issues: label === undefined ? issues : [{ ...earliest(issues), message: label }] };
  }

  label(message: string): this {
    expectString(message, 'message');
    return this.reworded({ ...this.wording, label: message });
  }

  get '~standard'(): StandardSchemaV1.Props<string> {
    return {
      version: 1,
      vendor: 'heddle',
      validate: (value) => {
        if (typeof value !== 'string') return { issues: [{ message: 'must be a string' }] };
        const { ok, issues } = this.check(value);
        return ok ? { value } : { issues };
      },
    };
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

  test(text: string): boolean {
    expectString(text);
    return this.passes(text);
  }

  protected explain(text: string): Issue[] {
    return this.wording.explain(text);
  }

  protected reworded(wording: Wording): this {
    return new CodeCheck(this.passes, { ...this.wording, ...wording }, this.depth) as this;
  }
}

/** A check as core sees it. One that a user wrote from scratch is wrapped; anything else is a `TypeError`. */
export function asCheck(value: Check, name: string): BaseCheck {
  const candidate: Partial<BaseCheck> = Object(value) as object;
  if (typeof candidate.test !== 'function' || typeof candidate.check !== 'function') {
    throw wrongType(name, "a Rule or a Check, such as regex('a+') or literal('a')", value);
  }
  if (candidate.wording) return value as BaseCheck;
  return new CodeCheck((text) => value.test(text), { explain: (text) => value.check(text).issues });
}
