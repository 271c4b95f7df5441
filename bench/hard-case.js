// Runs the hard case that is named, checks its answer, and prints its time and the memory of the whole process.
import { strictEqual } from 'node:assert';
import { HARD_CASES } from './hard-cases.js';

const start = performance.now();
const [found, right] = HARD_CASES[process.argv[2]]();
const seconds = (performance.now() - start) / 1000;
strictEqual(found, right);
console.log(JSON.stringify({ seconds, megabytes: Math.round(process.resourceUsage().maxRSS / 1000) }));
