// The form, its masks and its languages. None of it depends on a form library.
import { createHeddle, toMaskito, withMessages, type InputOf, type OutputOf } from '@heddle/core';
import { formatsPlugin } from '@heddle/formats';
import { de, fr } from '@heddle/formats/languages';
import { numericPlugin } from '@heddle/numeric';
import spec from './checkout.json' with { type: 'json' };

export const english = createHeddle().use(formatsPlugin).use(numericPlugin).fields(spec);

/** What the fields hold. */
export type Draft = InputOf<typeof english>;
/** What a valid form gives. */
export type Order = OutputOf<typeof english>;

export const forms = new Map([
  ['English', english],
  ['Deutsch', withMessages(english, de)],
  ['Français', withMessages(english, fr)],
]);

export const masks = { phone: toMaskito(english.shape.phone), tip: toMaskito(english.shape.tip) };
export const countries = spec.fields.country.oneOf;
/** A quantity is a text until the form has read it: `type="number"` would drop the comma of `1,5`, and give 15. */
export const newItem = { name: '', quantity: '1' };

export const empty: Draft = {
  email: '',
  password: '',
  confirm: '',
  phone: '',
  country: '',
  vat: '',
  items: [newItem],
  tip: '',
  terms: false,
};

/** The values are typed, so this is arithmetic with no parsing. */
export function receiptFor({ email, items, tip = 0 }: Order): string {
  const count = items.reduce((sum, { quantity }) => sum + quantity, 0);
  return `${count} items for ${email}, with a tip of ${tip.toFixed(2)}`;
}
