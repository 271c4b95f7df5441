// Builds `fields` from JSON.
import { expectKnownOptions, wrongType } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';
import { fields } from '../forms/fields.js';
import { list } from '../forms/list.js';
import { optional } from '../forms/optional.js';
import { isStructure } from '../forms/structure.js';
import type { Structure } from '../forms/types.js';
import type { Check } from '../rules/check.js';
import { at, invalid, isRecord, MAX_DEPTH } from './spec-errors.js';

type Spec = Record<string, unknown>;

/** What a host lends for the rules inside a form. */
export interface RuleSpecs {
  has(name: string): boolean;
  build(spec: unknown, path: string): Check;
}

const FORM_KEYS = ['fields', 'trim', 'convert', 'where'];

/** Builds a form from `{ fields, … }`, or from a plain shape. */
export function formOf(spec: unknown, rules: RuleSpecs): Structure {
  const builder = new FormBuilder(rules);
  return isRecord(spec) && builder.isForm(spec) ? builder.form(spec, '$', 0) : builder.shaped(spec, {}, '$', '$', 0);
}

class FormBuilder {
  constructor(private readonly rules: RuleSpecs) {}

  /** A plain shape may have a field that is called `fields`, and one that was valid before there were options stays so. */
  isForm(spec: Spec): boolean {
    if (!isRecord(spec.fields)) return false;
    // `{ "email": "email" }` builds as a rule, which passes over its argument, but it is meant as a field.
    return (
      Object.entries(spec.fields).some(([key, value]) => key === value) ||
      !this.#isRule(spec.fields) ||
      Object.entries(spec).some(([key, value]) => FORM_KEYS.includes(key) && !this.#isRule(value))
    );
  }

  form(spec: Spec, path: string, depth: number): Structure {
    const { fields: shape, ...options } = spec;
    return this.shaped(shape, options, path, `${path}.fields`, depth);
  }

  shaped(spec: unknown, options: Spec, path: string, shapePath: string, depth: number): Structure {
    const shape = at(
      () => shapePath,
      () => {
        if (!isRecord(spec)) throw wrongType('the fields', 'an object with a spec for each', spec);
        return Object.entries(spec).map(
          ([key, field]) => [key, this.#field(field, `${shapePath}.${key}`, depth + 1)] as const,
        );
      },
    );
    return at(
      () => path,
      () => fields(Object.fromEntries(shape), options),
    );
  }

  #field(spec: unknown, path: string, depth: number): Check | Structure {
    // A plugin's own rule keeps its name.
    const has = (key: string): boolean => Object.hasOwn(spec as Spec, key) && !this.rules.has(key);
    if (!isRecord(spec)) return this.rules.build(spec, path);
    return at(
      () => path,
      () => {
        if (depth >= MAX_DEPTH) throw new HeddleError('LIMIT', `The spec nests more than ${MAX_DEPTH} deep.`);
        if (Object.hasOwn(spec, 'optional')) return this.#optional(spec, path, depth);
        if (has('fields')) return this.form(spec, path, depth);
        if (!has('list')) return this.rules.build(spec, path);
        expectKnownOptions(spec, { list: 'any' });
        if (!isRecord(spec.list) || !('of' in spec.list))
          throw invalid('Give a list its items, as in { "list": { "of": "email" } }.');
        const { of, ...options } = spec.list;
        return list(this.#field(of, `${path}.list.of`, depth + 1), options);
      },
    );
  }

  #optional({ optional: spec, label, ...rest }: Spec, path: string, depth: number): Check | Structure {
    if (typeof spec === 'boolean' || Object.keys(rest).length > 0)
      throw invalid('Put the whole spec inside, as in { "optional": { "regex": "a+" } }.');
    const inner = this.#field(spec, `${path}.optional`, depth + 1);
    if (label === undefined) return optional(inner as Check);
    if (isStructure(inner)) throw invalid('A label belongs to one text, so put it on a field inside.');
    return optional(inner as Check).label(label as string);
  }

  #isRule(spec: unknown): boolean {
    try {
      return !isStructure(this.#field(spec, '$', 0));
    } catch (error) {
      if (error instanceof HeddleError) return false;
      throw error;
    }
  }
}
