import { definePlugin, expectCount, stateMachine } from '@heddle/core';

export default definePlugin({
  name: 'luhn',
  rules: {
    luhn: {
      description: 'Is so many digits that pass the Luhn check, as on a payment card.',
      create(digits = 16) {
        expectCount(digits, 'digits', 2, 99);
        return stateMachine({
          alphabet: '0123456789',
          start: 10 * digits, // the digits to come, times 10, plus the checksum so far
          next(state, digit) {
            const left = Math.floor(state / 10);
            const value = Number(left % 2 ? digit : '0246813579'[Number(digit)]);
            return left > 0 ? 10 * (left - 1) + ((state + value) % 10) : undefined;
          },
          accepts: (state) => state === 0,
        }).label(`must be ${digits} digits with a valid checksum`);
      },
    },
  },
});
