// What `where` asks of several fields.
import { expectKnownOptions, expectList, expectOptions, wrongType } from '../errors/arguments.js';
import { isBuiltIn } from '../errors/built-ins.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { equalsFact, orderFact, type Order } from '../messages/form-english.js';
import { factOf, type Fact, type Message } from '../messages/issue.js';
import { expectMessage } from '../messages/rewording.js';
import type { BaseCheck } from '../rules/check.js';
import { conversionOf } from '../rules/values.js';
import { inexactOf, rankerOf, readerOf, type Field } from './field.js';
import { FAILED, isMissing, isStructure } from './structure.js';
import type { FieldRelation } from './types.js';

type Values = Record<string, unknown>;

/** A relation, ready to be judged. */
export interface Judge {
  readonly field: string;
  readonly label: Message | undefined;
  /** The fault, if there is one. Reading a field that has failed throws, which ends the judging. */
  readonly faultIn: (values: Values) => Fact | undefined;
}

const ORDERS: Record<Order, (own: number, other: number) => boolean> = {
  atLeast: (own, other) => own >= other,
  atMost: (own, other) => own <= other,
  above: (own, other) => own > other,
  below: (own, other) => own < other,
};

const KEYS = {
  equals: 'string',
  atLeast: 'string',
  atMost: 'string',
  above: 'string',
  below: 'string',
  requiredIf: 'any',
  test: 'any',
} as const;

/** Scales on which "before" and "after" are the words. */
const TIMES = /day|time|instant/;

const invalid = (message: string): HeddleError => new HeddleError('INVALID_OPTION', message);

/** A field by its name, or else `INVALID_OPTION`. */
export function fieldNamed(fields: ReadonlyMap<string, Field>, name: unknown, place: string): Field {
  const field = fields.get(name as string);
  if (field) return field;
  throw invalid(
    `${place} names the field ${excerpt(String(name))}, but there are only ${[...fields.keys()].join(', ')}.`,
  );
}

/** The judges of some relations. A relation that could never be judged as written throws `INVALID_OPTION`. */
export function judgesOf(
  where: readonly FieldRelation[],
  fields: ReadonlyMap<string, Field>,
  convert: boolean,
): Judge[] {
  return expectList(where, 'where').map((relation, index) => {
    const place = `where[${index}]`;
    expectKnownOptions(relation, { field: 'string', ...KEYS, label: 'any' });
    const { field, label, requiredIf, test } = relation;
    const own = fieldNamed(fields, field, place);
    if (label !== undefined) expectMessage(label, `${place}.label`);
    const [kind, ...more] = (Object.keys(KEYS) as (keyof typeof KEYS)[]).filter((key) => relation[key] !== undefined);
    if (!kind || more.length > 0) throw invalid(`${place} needs exactly one of ${Object.keys(KEYS).join(', ')}.`);
    const checkNamed = (name: string): BaseCheck => {
      const named = fieldNamed(fields, name, place);
      if (isStructure(named)) throw invalid(`${place} compares ${excerpt(name)}, which is no text. Use a test.`);
      return named;
    };
    if (kind === 'requiredIf' && !own.wording.optional)
      throw invalid(`${place} makes ${excerpt(field)} required sometimes, but it always is. Make it optional.`);
    const faultIn =
      kind === 'test'
        ? byTest(field, test!, label !== undefined)
        : kind === 'requiredIf'
          ? byRequirement(field, requiredIf!, checkNamed, convert)
          : byComparison(kind, [field, relation[kind]!], checkNamed, convert);
    return { field, label, faultIn };
  });
}

function byTest(field: string, test: (values: Values) => boolean, hasLabel: boolean): Judge['faultIn'] {
  if (typeof test !== 'function') throw wrongType('test', 'a function', test);
  return (values) => {
    // A field that has failed has its issue already.
    Reflect.get(values, field);
    const verdict: unknown = test(values);
    // A promise or a message is truthy, and would pass.
    if (isBuiltIn(verdict, 'Promise') || typeof verdict === 'string')
      throw wrongType('the result of test', 'a boolean', verdict);
    return verdict ? undefined : factOf(hasLabel ? 'custom' : 'invalid');
  };
}

function byRequirement(
  field: string,
  conditions: object,
  checkNamed: (name: string) => BaseCheck,
  convert: boolean,
): Judge['faultIn'] {
  expectOptions(conditions, 'requiredIf');
  const tests = Object.entries(conditions as Values).flatMap(([name, wanted]) => {
    if (wanted === undefined) return [];
    const check = checkNamed(name);
    const ranks = [wanted].flat().map((input) => {
      const value = readerOf(check, { trim: false, convert: true })(input, undefined);
      if (value === FAILED)
        throw invalid(`requiredIf waits for ${excerpt(name)} to be ${JSON.stringify(input)}, which it cannot be.`);
      return rankerOf(check, true)(value);
    });
    const rankOf = rankerOf(check, convert);
    return (values: Values) => ranks.includes(rankOf(values[name]));
  });
  if (tests.length === 0) throw invalid('requiredIf names no field.');
  return (values) =>
    isLeftOut(values[field]) && tests.every((holds) => holds(values)) ? factOf('required') : undefined;
}

/** An empty list counts, and so does an object of empty texts. */
const isLeftOut = (value: unknown): boolean =>
  isMissing(value) ||
  ((Array.isArray(value) || isBuiltIn(value, 'Object')) && Object.values(value as object).every(isMissing));

function byComparison(
  kind: Order | 'equals',
  names: [string, string],
  checkNamed: (name: string) => BaseCheck,
  convert: boolean,
): Judge['faultIn'] {
  const [field, other] = names;
  const checks = names.map(checkNamed);
  const conversions = checks.map(conversionOf);
  const [scale, otherScale] = conversions.map((conversion) => conversion?.scale);
  const both = `${excerpt(field)} and ${excerpt(other)}`;
  if (field === other) throw invalid(`${kind} compares ${excerpt(field)} with itself.`);
  if (kind !== 'equals' && !(scale && otherScale))
    throw invalid(
      `${both} cannot be put in order. Both need values, as integer, decimal and date have; see withValue.`,
    );
  if (scale && otherScale && scale !== otherScale && scale !== 'own' && otherScale !== 'own')
    throw invalid(`${both} cannot be compared: one is a ${scale}, and the other a ${otherScale}.`);
  // A field with no value, such as a confirmation that takes any text, is read as the other would read it.
  const [rankOwn, rankOther] = checks.map((check, i) => {
    const twin = checks[1 - i]!;
    if (conversions[i] ?? !conversions[1 - i]) return rankerOf(check, convert);
    const rankOf = rankerOf(twin, false);
    return (output: unknown) => (isMissing(output) || twin.test(String(output)) ? rankOf(output) : NaN);
  });
  const fact = kind === 'equals' ? equalsFact(other) : orderFact(kind, other, TIMES.test(scale!));
  return (values) => {
    const [own, theirs] = [rankOwn!(values[field]), rankOther!(values[other])];
    if (own === FAILED || theirs === FAILED) return inexactOf((conversions[0] ?? conversions[1])!);
    if (kind === 'equals') return isSame(own, theirs) ? undefined : fact;
    return own === undefined || theirs === undefined || ORDERS[kind](own as number, theirs as number)
      ? undefined
      : fact;
  };
}

const isSame = (a: unknown, b: unknown): boolean => a === b || (typeof a === 'object' && keyOf(a) === keyOf(b));

/** A text that two values share if they hold the same. */
export const keyOf = (value: unknown): string =>
  JSON.stringify([value], (_, part: unknown) =>
    typeof part === 'bigint'
      ? `${part}n`
      : Symbol.iterator in Object(part) && typeof part === 'object'
        ? [...(part as Iterable<unknown>)]
        : part,
  );

const HAS_FAILED = /* @__PURE__ */ new Error('This field has failed.');

/** The fault of a relation, unless it reads one of the fields that have failed. */
export function faultOf({ faultIn }: Judge, values: Values, failed: readonly string[] | undefined): Fact | undefined {
  if (!failed) return faultIn(values);
  const guarded = new Proxy(values, {
    get(_, name: string) {
      if (failed.includes(name)) throw HAS_FAILED;
      return values[name];
    },
  });
  try {
    return faultIn(guarded);
  } catch (error) {
    if (error !== HAS_FAILED) throw error;
    return undefined;
  }
}
