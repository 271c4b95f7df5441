import { HeddleError } from '../errors/heddle-error.js';
import { KIND, kindOf, type Kind } from '../errors/kinds.js';
import type { JsonSchema, SchemaTarget } from '../graphs/json-schema.js';
import { printCall } from '../messages/calls.js';
import { issueOf } from '../messages/english.js';
import { factOf, type Fact, type Messages } from '../messages/issue.js';
import { translated } from '../messages/rewording.js';
import { standardOf, type CheckResult, type StandardProps } from '../rules/check.js';
import type { FieldIssue, Parsed, Structure } from './types.js';

/** Where a reader puts its issues. Their paths start at the value that it was given. */
export type Found = FieldIssue<string | number>[];

/** What a reader gives in place of a value. */
export const FAILED = /* @__PURE__ */ Symbol.for('heddle.failed');

/** Gives the value for an input, or `FAILED`. With no list to fill, it stops at the first fault. */
export type Reader = (input: unknown, found: Found | undefined) => unknown;

/** How texts are read. */
export interface Mode {
  readonly trim: boolean;
  readonly convert: boolean;
}

const AS_GIVEN: Mode = { trim: false, convert: false };

/** What wraps a structure. */
export interface Wrapping {
  readonly messages?: Messages;
  readonly optional?: true;
}

/** Whether a value is not there. */
export const isMissing = (value: unknown): boolean => value === undefined || value === null || value === '';

/** Whether reading a key runs code, which may give another value the next time. */
export const hasGetter = (object: object, key: string | number): boolean =>
  // Unlike a look at the descriptors, this legacy method follows the prototypes and allocates nothing.
  (Object.prototype as { __lookupGetter__(key: unknown): unknown }).__lookupGetter__.call(object, key) !== undefined;

/** Notes an issue with a value as a whole. */
export function fail(found: Found | undefined, fact: Fact): typeof FAILED {
  found?.push({ ...issueOf(fact, 0), path: [] });
  return FAILED;
}

/** Reading and printing a form recurse on its depth, so the depth is bounded where forms are made. */
const MAX_DEPTH = 1000;

/** What objects and lists share. */
export abstract class BaseStructure implements Structure {
  /** How many structures lie inside each other, from this one down. Those of an older copy of core do not say. */
  readonly depth?: number;
  readonly #inner: readonly BaseStructure[];
  #whole: Reader | undefined;
  #text: string | undefined;

  constructor(
    readonly wording: Wrapping,
    parts: readonly unknown[],
  ) {
    this.#inner = parts.filter(isStructure);
    this.depth = this.#inner.reduce((deepest, { depth = 0 }) => Math.max(deepest, depth), 0) + 1;
    if (this.depth > MAX_DEPTH) throw new HeddleError('LIMIT', `Fields and lists nest more than ${MAX_DEPTH} deep.`);
  }

  get [KIND](): Kind {
    return 'fields';
  }

  get messages(): Messages | undefined {
    return this.wording.messages;
  }

  /** A copy that is wrapped otherwise. */
  abstract worded(wording: Wrapping): BaseStructure;

  abstract schema(target: SchemaTarget): JsonSchema;

  protected abstract readerOfContents(mode: Mode): Reader;
  protected abstract get call(): string;

  /** Whether a value that is there counts as left out, if the structure is optional. */
  protected abstract isBlank(value: unknown, mode: Mode): boolean;

  /** The reader for a value that lies in another, unless it is the whole. */
  readerFor(mode: Mode, isWhole = false): Reader {
    const { messages, optional } = this.wording;
    const contents = this.readerOfContents(mode);
    return (input, found) => {
      if (optional && (isMissing(input) || this.isBlank(input, mode))) return mode.convert ? undefined : input;
      const before = found?.length ?? 0;
      const value = !isWhole && isMissing(input) ? fail(found, factOf('required')) : contents(input, found);
      if (found && messages) for (let i = before; i < found.length; i++) found[i] = translated(found[i]!, messages);
      return value;
    };
  }

  readonly test = (value: unknown): boolean => this.#read(value, undefined) !== FAILED;

  readonly check = (value: unknown): CheckResult<Found[number]> => {
    const issues: Found = [];
    return { ok: this.#read(value, issues) !== FAILED, issues };
  };

  readonly parse = (input: unknown, extra?: unknown): Parsed<unknown, string | number> => {
    // `map` passes an index here, which is harmless.
    if (typeof extra === 'object') throw new TypeError('parse takes no options. Give them to fields or list.');
    const issues: Found = [];
    const value = this.#read(input, issues);
    return value === FAILED ? { ok: false, issues } : { ok: true, value };
  };

  toString(): string {
    if (this.#text) return this.#text;
    // Printing the inner structures first takes one frame of the stack for each level, where `printCall` takes ten.
    for (const inner of this.#inner) inner.toString();
    const { messages, optional } = this.wording;
    const call = optional ? `optional(${this.call})` : this.call;
    return (this.#text = messages ? `withMessages(${call}, ${printCall('', [messages]).slice(1)}` : call);
  }

  get '~standard'(): StandardProps<unknown> {
    const validate = (input: unknown): { value: unknown } | { issues: Found } => {
      const { ok, value, issues } = this.parse(input);
      return ok ? { value } : { issues };
    };
    return standardOf(validate, (target) => this.schema(target));
  }

  #read(value: unknown, found: Found | undefined): unknown {
    return (this.#whole ??= this.readerFor(AS_GIVEN, true))(value, found);
  }
}

/** Whether a value is what `fields` or `list` gives, in any copy of this package. */
export function isStructure(value: unknown): value is BaseStructure {
  return kindOf(value) === 'fields';
}
