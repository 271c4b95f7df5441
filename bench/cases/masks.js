import { conform, regex } from '@heddle/core';
import { date } from '@heddle/formats';
import { decimal } from '@heddle/numeric';
import { createMask } from 'imask';
import { race, rows } from '../race.js';

const FIELDS = {
  'a phone': [regex(/\(\d{3}\) \d{3}-\d{4}/), { mask: '(000) 000-0000' }, '5550100123'],
  'a card': [regex(/\d{4}( \d{4}){3}/), { mask: '0000 0000 0000 0000' }, '4111111111111111'],
  'a date': [date({ format: 'DD.MM.YYYY' }), { mask: Date }, '07102020'],
  'an amount': [decimal({ locale: 'en' }), { mask: Number, radix: '.', thousandsSeparator: ',' }, '1234567.89'],
};

export default Object.entries(FIELDS).flatMap(([name, [rule, options, typed]]) => {
  const [keys, masked] = [[...typed], createMask(options)];
  const contestants = {
    heddle: () => keys.reduce((previous, key) => conform(rule, previous + key, { previous }).text, ''),
    imask() {
      masked.reset();
      for (const key of keys) masked.splice(masked.value.length, 0, key);
      return masked.value;
    },
  };
  return rows(`\`conform\`, a key in ${name}`, race(contestants, keys.length), {}, true);
});
