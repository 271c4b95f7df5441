// Usage: npm run bench:worst -- [--seed 1] [--cases 600]. Looks for the short pattern that takes longest on 100 kB, first
// at random and then by changing the worst so far. It exits with 1 if any case breaks a limit that the manual gives.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { mayReachLimit, mutated, randomCase, randomOf } from './cases.js';

const MAX_SECONDS = 3;
const MAX_MEGABYTES = 512;
const NATIVE_SECONDS = 0.2;
/** How many of the worst cases are kept for changing. */
const POOL = 24;

const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, cases: { type: 'string', default: '600' } },
});
const random = randomOf(Number(values.seed));

let child;
/** Runs a case in a child process. One that has been slow or large is replaced, so that the next inherits nothing. */
async function run(one, patience) {
  if (!child) await once((child = fork(`${import.meta.dirname}/run-case.js`, { stdio: 'ignore' })), 'message');
  const own = child;
  const timer = setTimeout(() => own.kill('SIGKILL'), 1000 * patience);
  const result = await new Promise((resolve) => {
    own.removeAllListeners().on('message', resolve).send(one);
    own.on('exit', () => resolve({ outcome: 'no answer', seconds: patience, megabytes: 0 }));
  });
  clearTimeout(timer);
  if (result.outcome === 'no answer' || result.megabytes > 200) child = void own.kill('SIGKILL');
  return result;
}

async function faultOf(one, { outcome, seconds, megabytes }) {
  if (seconds > MAX_SECONDS) return 'slow';
  if (megabytes > MAX_MEGABYTES) return 'large';
  if (typeof outcome !== 'string') return undefined;
  if (outcome !== 'LIMIT') return 'error';
  if (!mayReachLimit(one.source)) return 'LIMIT with one level of counts';
  const native = await run({ ...one, isNative: true }, 1);
  return typeof native.outcome !== 'string' && native.seconds < NATIVE_SECONDS
    ? 'LIMIT where RegExp is quick'
    : undefined;
}

const shown = ({ one, outcome, seconds, megabytes }) =>
  `${seconds.toFixed(2)} s, ${megabytes} MB, ${outcome}: ${JSON.stringify(one)}`;

const total = Number(values.cases);
const results = [];
const worst = (list) => list.toSorted((a, b) => b.seconds - a.seconds);
while (results.length < total) {
  // What ends in LIMIT always takes about as long, so changing it would teach nothing.
  const pool = worst(results.filter(({ outcome }) => outcome !== 'LIMIT')).slice(0, POOL);
  const one =
    results.length < total / 2 || random.below(4) === 0 ? randomCase(random) : mutated(random, random.pick(pool).one);
  const result = { one, ...(await run(one, 4 * MAX_SECONDS)) };
  if (result.outcome === 'SYNTAX' || result.outcome === 'UNSUPPORTED') continue;
  result.fault = await faultOf(one, result);
  if (result.fault) console.log(`${result.fault}: ${shown(result)}`);
  results.push(result);
}
child?.kill();

const limited = results.filter(({ outcome }) => outcome === 'LIMIT');
const faults = results.filter(({ fault }) => fault);
console.log(`\n${total} cases, ${limited.length} ended in LIMIT, ${faults.length} broke a limit.`);
console.log(`The most memory was ${Math.max(...results.map(({ megabytes }) => megabytes))} MB.`);
for (const [title, list] of [
  ['answered', results.filter((result) => !limited.includes(result))],
  ['refused', limited],
])
  console.log([`The slowest that were ${title}:`, ...worst(list).slice(0, 3).map(shown)].join('\n  '));
process.exitCode = faults.length > 0 ? 1 : 0;
