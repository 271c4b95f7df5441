import { fields, length, list, oneOf, optional, regex } from '@heddle/core';
import { boolean, date, email } from '@heddle/formats';
import { decimal, integer } from '@heddle/numeric';
import { z } from 'zod';
import { raceOn, rows } from '../race.js';

const PHONE = /^\(\d{3}\) \d{3}-\d{4}$/;
const COUNTRIES = ['DE', 'FR', 'US'];

const form = fields(
  {
    email: email(),
    password: length({ min: 8 }),
    confirm: length({}),
    phone: optional(regex(PHONE)),
    country: oneOf(COUNTRIES),
    born: date(),
    items: list(fields({ quantity: integer({ min: 1, max: 99 }), price: decimal({ min: 0, maxFractionDigits: 2 }) }), {
      min: 1,
    }),
    terms: boolean({ must: true }),
  },
  { convert: true, where: [{ field: 'confirm', equals: 'password' }] },
);

// `z.coerce.number()` alone would take `0x10` and ` `, so each number is first matched as text.
const number = (spelling, range) => z.string().regex(spelling).transform(Number).pipe(range);
const schema = z
  .object({
    email: z.email({ pattern: z.regexes.html5Email }),
    password: z.string().min(8),
    confirm: z.string().min(1),
    phone: z.string().regex(PHONE).optional(),
    country: z.enum(COUNTRIES),
    born: z.iso.date(),
    items: z
      .array(
        z.object({
          quantity: number(/^[1-9]\d*$/, z.int().max(99)),
          price: number(/^(?:0|[1-9]\d*)(?:\.\d\d?)?$/, z.number()),
        }),
      )
      .min(1),
    terms: z.stringbool().pipe(z.literal(true)),
  })
  .refine(({ password, confirm }) => password === confirm, { path: ['confirm'] });

const orders = Array.from({ length: 500 }, (_, i) => ({
  email: `customer${i}@example.com`,
  password: `correct horse ${i}`,
  confirm: `correct horse ${i}`,
  phone: i % 2 ? `(555) 010-${1000 + i}` : undefined,
  country: COUNTRIES[i % 3],
  born: `${1950 + (i % 50)}-0${1 + (i % 9)}-${10 + (i % 18)}`,
  items: Array.from({ length: 1 + (i % 3) }, (_, k) => ({
    quantity: String(1 + ((i + k) % 99)),
    price: (i * 1.37).toFixed(2),
  })),
  terms: 'on',
}));

const contestants = {
  heddle: (order) => form.parse(order).value?.items[0].quantity ?? 0,
  'zod 4': (order) => schema.safeParse(order).data?.items[0].quantity ?? 0,
};
const spoilt = orders.map((order, i) => ({ ...order, ...(i % 2 ? { email: 'ann@' } : { born: '1990-02-30' }) }));

export default [
  ...rows('`parse` with `convert`, a valid order', raceOn(orders, contestants), { 'zod 4': 1 }),
  ...rows('`parse` with `convert`, an order with a fault', raceOn(spoilt, contestants), { 'zod 4': 1 }),
];
