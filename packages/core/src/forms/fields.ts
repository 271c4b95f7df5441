import { expectKnownOptions, expectOptions, expectStrings } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JsonSchema, SchemaTarget } from '../graphs/json-schema.js';
import { printCall } from '../messages/calls.js';
import { issueOf } from '../messages/english.js';
import { factOf } from '../messages/issue.js';
import { reworded, translated } from '../messages/rewording.js';
import { asField, placeUnder, readerOf, schemaOf, withPath, type Field } from './field.js';
import { faultOf, fieldNamed, judgesOf, type Judge } from './relations.js';
import {
  BaseStructure,
  fail,
  FAILED,
  hasGetter,
  isMissing,
  isStructure,
  type Found,
  type Mode,
  type Reader,
  type Wrapping,
} from './structure.js';
import type { FieldsOf, FieldsOptions, ObjectOf, Shape } from './types.js';

type Values = Record<string, unknown>;

/** The one implementation of `Fields`. */
export class ObjectCheck extends BaseStructure {
  readonly fields: ReadonlyMap<string, Field>;

  constructor(
    readonly shape: Shape,
    readonly options: FieldsOptions = {},
    wording: Wrapping = {},
  ) {
    super(wording, Object.values(shape));
    this.fields = new Map(
      Object.entries(shape).map(([key, field]) => [key, asField(field, `the field ${excerpt(key)}`)]),
    );
  }

  worded(wording: Wrapping): ObjectCheck {
    return new ObjectCheck(this.shape, this.options, wording);
  }

  /** How the fields are read, inside something that reads in this way. */
  modeIn(outer: Mode): Mode {
    const { trim = outer.trim, convert = outer.convert } = this.options;
    return { trim: trim !== false, convert };
  }

  schema(target: SchemaTarget): JsonSchema {
    const { trim, convert, where = [] } = this.options;
    const option = trim ? 'trim' : convert ? 'convert' : where.length > 0 && 'where';
    if (option)
      throw new HeddleError(
        'UNSUPPORTED',
        `No JSON Schema can say what ${option} does. For the fields alone, use fields(form.shape).`,
      );
    const entries = [...this.fields];
    const required = entries.flatMap(([key, field]) => (field.wording.optional ? [] : [key]));
    const properties = Object.fromEntries(entries.map(([key, field]) => [key, schemaOf(field, target)]));
    const filled = { type: 'object', properties, ...(required.length > 0 && { required }) };
    const blank = { type: 'object', additionalProperties: { type: 'string', maxLength: 0 } };
    return this.wording.optional ? { anyOf: [filled, blank] } : filled;
  }

  protected get call(): string {
    return printCall('fields', [this.shape, Object.keys(this.options).length > 0 ? this.options : undefined]);
  }

  /** A form holds an empty text for each field that has not been filled in. */
  protected isBlank(value: unknown, outer: Mode): boolean {
    const { trim, convert } = this.modeIn(outer);
    const isEmpty = (own: unknown): boolean =>
      isMissing(trim && typeof own === 'string' ? own.trim() : own) || (convert && Number.isNaN(own));
    return (
      isRecord(value) &&
      Object.values(value).every(isEmpty) &&
      [...this.fields.keys()].every((key) => isEmpty(fieldOf(value, key)))
    );
  }

  protected readerOfContents(outer: Mode): Reader {
    const mode = this.modeIn(outer);
    const { trim, where = [] } = this.options;
    const spared = typeof trim === 'object' ? trim.except : [];
    const readers = Array.from(this.fields, ([key, field]) => ({
      key,
      isInherited: key in Object.prototype,
      read: readerOf(field, spared.includes(key) ? { ...mode, trim: false } : mode),
    }));
    const judges = judgesOf(where, this.fields, mode.convert);
    return (input, found) => {
      if (!isRecord(input)) return fail(found, factOf('type', { type: 'object' }));
      const first = found?.length ?? 0;
      let values = input;
      let failed: string[] | undefined;
      for (const { key, isInherited, read } of readers) {
        const before = found?.length ?? 0;
        const given = isInherited ? fieldOf(values, key) : values[key];
        const value = read(given, found);
        if (value === FAILED) {
          if (!found) return FAILED;
          placeUnder(key, found, before);
          (failed ??= []).push(key);
        } else if (value !== given || (values === input && hasGetter(input, key))) {
          if (values === input) values = this.#copyOf(input);
          values[key] = value;
        }
      }
      const isRelated = judges.length === 0 || this.#relate(judges, values, failed, found, first);
      return failed || !isRelated ? FAILED : values;
    };
  }

  /** An instance of a class may hold its fields behind getters, which spreading would lose. */
  #copyOf(input: Values): Values {
    const copy = { ...input };
    for (const key of this.fields.keys()) if (!(key in copy) && key in input) copy[key] = input[key];
    return copy;
  }

  /** Judges the relations, and sorts their issues in among those from `first` on. */
  #relate(
    judges: readonly Judge[],
    values: Values,
    failed: string[] | undefined,
    found: Found | undefined,
    first: number,
  ): boolean {
    let holds = true;
    for (const judge of judges) {
      const fact = faultOf(judge, values, failed);
      if (!fact) continue;
      if (!found) return false;
      holds = false;
      const field = this.fields.get(judge.field)!;
      const issue = isStructure(field) ? translated(issueOf(fact, 0), field.wording.messages) : field.refusal(fact);
      const placed = withPath(issue, [judge.field]);
      const keys: unknown[] = [...this.fields.keys()];
      const later = found.findIndex(({ path }, i) => i >= first && keys.indexOf(path[0]) > keys.indexOf(judge.field));
      found.splice(
        later < 0 ? found.length : later,
        0,
        judge.label === undefined ? placed : reworded(placed, judge.label),
      );
    }
    return holds;
  }
}

/** Lists, and collections such as `Map` and `FormData`, do not hold their values as properties. */
function isRecord(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** What every object inherits, such as `constructor`, is not a value that it has. */
function fieldOf(object: Values, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key];
}

/**
 * Judges an object. A value that is missing, null or empty is the issue `required`, unless its field is `optional`. Other
 * keys pass through. Without `convert`, a number or a boolean is judged by its JSON spelling, and stays what it is.
 *
 * @example
 * const signUp = fields({ name: length({ max: 20 }), pin: optional(only(DIGIT)) });
 * signUp.check({ pin: '1x' }).issues.map(({ path, message }) => `${path} ${message}`); // => ['name is required', 'pin must contain only digits']
 */
export function fields<S extends Shape>(shape: S): FieldsOf<S>;
/**
 * The same, with values in place of texts.
 *
 * @example
 * const where = [{ field: 'to', above: 'from' }];
 * const range = fields({ from: integer(), to: integer() }, { convert: true, where });
 * range.parse({ from: '9', to: '10' }).value; // => { from: 9, to: 10 }
 */
export function fields<S extends Shape>(
  shape: S,
  options: FieldsOptions<NoInfer<ObjectOf<S, true>>> & { readonly convert: true },
): FieldsOf<S, { readonly convert: true }>;
/**
 * The same, with other options.
 *
 * @example
 * fields({ code: regex('\\d+') }, { trim: true }).parse({ code: ' 12 ' }).value; // => { code: '12' }
 */
export function fields<S extends Shape, Options extends FieldsOptions<NoInfer<ObjectOf<S>>>>(
  shape: S,
  options: Options & FieldsOptions<NoInfer<ObjectOf<S>>>,
): FieldsOf<S, Options>;
export function fields(shape: Shape, given?: unknown): unknown {
  expectOptions(shape, 'shape');
  // As the callback of `map`, it gets an index.
  const options = (given === undefined || typeof given === 'number' ? {} : given) as FieldsOptions;
  expectKnownOptions(options, { trim: 'any', convert: 'boolean', where: 'any' });
  const form = new ObjectCheck(Object.freeze({ ...shape }), Object.freeze({ ...options }));
  const { trim = false } = options;
  if (typeof trim !== 'boolean') {
    expectOptions(trim, 'trim');
    expectKnownOptions(trim, { except: 'any' });
    for (const name of expectStrings(trim.except, 'except')) fieldNamed(form.fields, name, 'trim.except');
  }
  // So that a relation that makes no sense fails now.
  judgesOf(options.where ?? [], form.fields, false);
  return form;
}
