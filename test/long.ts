import { test } from 'vitest';

/** A test that is too slow for `npm test`, and runs in `npm run test:long`. */
export const longTest = test.runIf(process.env.SUITE === 'long');

/** How many random cases a property gets: all of these in the long suite, and at most 30 in `npm test`. */
export const ifLong = (cases) => (process.env.SUITE === 'quick' ? Math.min(cases, 30) : cases);
