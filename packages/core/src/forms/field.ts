// One field of an object, or one item of a list.
import { isBuiltIn } from '../errors/built-ins.js';
import type { JsonSchema, SchemaTarget } from '../graphs/json-schema.js';
import { inexactFact } from '../messages/form-english.js';
import { factOf, type Fact, type Issue } from '../messages/issue.js';
import { asCheck, type BaseCheck, type Check } from '../rules/check.js';
import { conversionOf, type Conversion } from '../rules/values.js';
import {
  fail,
  FAILED,
  isMissing,
  isStructure,
  type BaseStructure,
  type Found,
  type Mode,
  type Reader,
} from './structure.js';

/** A field as core sees it. */
export type Field = BaseCheck | BaseStructure;

/** A field, or else a `TypeError`. */
export const asField = (value: unknown, name: string): Field =>
  isStructure(value) ? value : asCheck(value as Check, name);

/** The JSON Schema of a field, which is not empty unless it is optional. */
export function schemaOf(field: Field, target: SchemaTarget): JsonSchema {
  if (isStructure(field)) return field.schema(target);
  return {
    type: 'string',
    ...(!field.wording.optional && field.test('') && { minLength: 1 }),
    ...field.keywords(target),
  };
}

/** Gives an issue its path. Each issue has been made for one list, so it is not copied. */
export function withPath(issue: Issue, path: readonly (string | number)[]): Found[number] {
  (issue as { path?: unknown }).path = path;
  return issue as Found[number];
}

/** Puts a key before the paths of the issues from an index on. */
export function placeUnder(key: string | number, found: Found, from: number): void {
  for (let i = from; i < found.length; i++) {
    const { path } = found[i]!;
    withPath(found[i]!, path.length > 0 ? [key, ...path] : [key]);
  }
}

/** The reader of a field. */
export function readerOf(field: Field, mode: Mode): Reader {
  if (!isStructure(field)) return textReader(field, mode);
  if ('readerFor' in (field as object)) return field.readerFor(mode);
  // A copy of core older than 0.3.0 can only judge.
  return (input, found) => {
    if (isMissing(input)) return fail(found, factOf('required'));
    const { ok, issues } = field.check(input);
    found?.push(...issues);
    return ok ? input : FAILED;
  };
}

function textReader(check: BaseCheck, { trim, convert }: Mode): Reader {
  const conversion = convert ? conversionOf(check) : undefined;
  const { test } = check;
  const refuse = (found: Found | undefined, fact: Fact): symbol => {
    found?.push(withPath(check.refusal(fact), []));
    return FAILED;
  };
  return (given, found) => {
    const input = trim && typeof given === 'string' ? given.trim() : given;
    const text = typeof input === 'string' ? input : textOf(input, convert, conversion);
    if (typeof text !== 'string') return refuse(found, text);
    if (text === '') return !check.wording.optional ? refuse(found, factOf('required')) : convert ? undefined : input;
    if (!test(text)) {
      if (found) for (const issue of check.check(text).issues) found.push(withPath(issue, []));
      return FAILED;
    }
    if (!conversion) return convert ? text : input;
    const value = conversion.read(text);
    return value === undefined ? refuse(found, inexactOf(conversion)) : value;
  };
}

/** The fact that a text has no exact value. */
export const inexactOf = ({ scale }: Conversion<unknown>): Fact => inexactFact(scale === 'number' ? 'number' : 'text');

/** What is judged in place of a value that is no text: empty if it is missing, and a fact if it has no spelling. */
function textOf(value: unknown, convert: boolean, conversion: Conversion<unknown> | undefined): string | Fact {
  if (value === undefined || value === null) return '';
  if (typeof value === 'boolean' && (conversion ?? !convert)) return String(value);
  // Form libraries give this for an empty field.
  if (convert && Number.isNaN(value)) return '';
  if (typeof value === 'number' && !Number.isFinite(value)) return factOf('type', { type: 'number' });
  if (typeof value === 'number' || typeof value === 'bigint') return conversion?.fromNumber?.(value) ?? String(value);
  if (isBuiltIn(value, 'Date') && conversion?.fromDate)
    return Number.isNaN(Number(value)) ? 'Invalid Date' : (conversion.fromDate(value as Date) ?? inexactFact('Date'));
  return factOf('type', { type: 'string' });
}

/**
 * Gives what to compare for a value that a check has passed: `undefined` if it is empty, and `FAILED` if it has no
 * exact value.
 */
export function rankerOf(check: BaseCheck, convert: boolean): (output: unknown) => unknown {
  const conversion = conversionOf(check);
  return (output) => {
    if (isMissing(output)) return undefined;
    if (!conversion) return String(output);
    const value = convert ? output : conversion.read(String(output));
    if (value === undefined) return FAILED;
    return conversion.rank ? conversion.rank(value) : isBuiltIn(value, 'Date') ? Number(value) : value;
  };
}
