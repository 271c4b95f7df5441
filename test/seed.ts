import fc from 'fast-check';
import { ifLong } from './long.js';

// Property tests are repeatable. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: ifLong(300) });

// Node reads this file at every start, which can take longer than a run of the command. These suites use no network.
if (['quick', 'long'].includes(process.env.SUITE)) delete process.env.NODE_EXTRA_CA_CERTS;
