import fc from 'fast-check';
import { vi } from 'vitest';

// Property tests are repeatable. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 300 });

// The quick suite tries only the first few cases of each property.
vi.mock('fast-check', async (load) => {
  const { default: whole } = await load();
  const assert = (property, options) =>
    whole.assert(property, { ...options, numRuns: Math.min(options?.numRuns ?? 30, 30) });
  return { default: process.env.SUITE === 'quick' ? { ...whole, assert } : whole };
});

// Node reads this file at every start, which can take longer than a run of the command. These suites use no network.
if (['quick', 'long'].includes(process.env.SUITE)) delete process.env.NODE_EXTRA_CA_CERTS;
