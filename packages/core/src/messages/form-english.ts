// The issues that only a form can have. They are apart from the others so that a lone rule's bundle goes without.
import { factOf, type Fact } from './issue.js';
import { countOf } from './sets.js';

/** How one field must lie to another. */
export type Order = 'atLeast' | 'atMost' | 'above' | 'below';

const said = (fact: Fact, message: string): Fact => ({ ...fact, message });

const ORDERS = {
  atLeast: ['not be less than', 'not be before'],
  atMost: ['not be more than', 'not be after'],
  above: ['be more than', 'be after'],
  below: ['be less than', 'be before'],
} as const;

/** A text passes, but it has no one exact value; or a `Date` holds more than the field can. */
export const inexactFact = (type: 'number' | 'text' | 'Date'): Fact =>
  said(
    factOf('inexact', { type }),
    {
      number: 'has too many digits to be read exactly',
      text: 'cannot be read as one exact value',
      Date: 'is more exact, in UTC, than this field can hold',
    }[type],
  );

/** A field differs from another. */
export const equalsFact = (other: string): Fact => said(factOf('equals', { other }), `must match ${other}`);

/** A field is on the wrong side of another. */
export const orderFact = (relation: Order, other: string, isTime: boolean): Fact =>
  said(factOf('order', { relation, other, isTime }), `must ${ORDERS[relation][isTime ? 1 : 0]} ${other}`);

/** A list has too few items, or too many. */
export function itemsFact(min: number, max: number | undefined): Fact {
  const lower = max === undefined ? 'at least ' : min === max ? '' : min === 0 ? 'at most ' : `${min} to `;
  return said(factOf('items', { min, max }), `must have ${lower}${countOf(max ?? min, 'item')}`);
}

/** An item is the same as the one at the index `first`. */
export const duplicateFact = (first: number): Fact => said(factOf('duplicate', { first }), `repeats item ${first + 1}`);
