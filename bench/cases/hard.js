import { execFileSync } from 'node:child_process';
import { allowedFor, HARD_CASES } from '../hard-cases.js';

export default Object.keys(HARD_CASES).map((work) => {
  const runs = [1, 2, 3].map(() => JSON.parse(execFileSync(process.execPath, ['hard-case.js', work])));
  const { seconds, megabytes } = runs.sort((a, b) => a.seconds - b.seconds)[1];
  return { work, own: 1e9 * seconds, megabytes, allowed: 1e9 * allowedFor(work) };
});
