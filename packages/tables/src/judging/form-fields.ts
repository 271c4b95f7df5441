import { fields, type FieldsOptions, type Shape } from '@heddle/core';
import type { Wanted } from '../records.js';
import type { TableForm } from '../types.js';

type Values = Record<string, unknown>;

/** Whether a field may be left out. */
export const isOptional = (field: Shape[string]): boolean => fields({ field }).test({});

/** What can be asked of a form about one of its fields, or about a column that it does not name. */
export class FormFields {
  readonly #options: FieldsOptions;
  readonly #readers = new Map<string, (input: Values) => unknown>();

  constructor(private readonly form: TableForm | undefined) {
    this.#options = form?.options ?? {};
  }

  get converts(): boolean {
    return this.#options.convert === true;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.form?.shape ?? {}, name);
  }

  /** The columns that the form reads. */
  wanted(): Wanted[] {
    if (!this.form) return [];
    const { shape, parse } = this.form;
    const isRequired = (name: string): boolean =>
      parse({}).issues?.some(({ code, path }) => code === 'required' && path[0] === name) ?? false;
    return Object.entries(shape).map(([name, field]) => {
      return {
        name,
        isOptional: isOptional(field),
        isNested: !('label' in field),
        mayPassUnseen: !isOptional(field) && !isRequired(name),
      };
    });
  }

  /** A text as the form judges it. */
  judged(name: string, text: string): string {
    const { trim = false } = this.#options;
    return trim === true || (trim && !trim.except.includes(name)) ? text.trim() : text;
  }

  /** The value of one field by itself, or its text if it fails. */
  valueOf(name: string, input: Values): unknown {
    let read = this.#readers.get(name);
    if (!read) {
      const alone =
        this.converts && this.has(name) ? fields({ field: this.form!.shape[name]! }, { convert: true }) : undefined;
      read = (row) => {
        const given = Object.hasOwn(row, name) ? row[name] : undefined;
        const field = typeof given === 'string' ? this.judged(name, given) : given;
        return alone?.parse({ field }).value?.field ?? field;
      };
      this.#readers.set(name, read);
    }
    return read(input);
  }
}
