import { test } from 'vitest';

/** A test that is too slow for `npm test`, and runs in `npm run test:long`. */
export const longTest = test.runIf(process.env.SUITE === 'long');
