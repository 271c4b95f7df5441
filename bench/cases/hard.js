import { execFileSync } from 'node:child_process';
import { HARD_REGEXPS } from '../hard-cases.js';

export default Object.keys(HARD_REGEXPS).map((work) => {
  const runs = [1, 2, 3].map(() => JSON.parse(execFileSync(process.execPath, ['hard-case.js', work])));
  const { seconds, megabytes } = runs.sort((a, b) => a.seconds - b.seconds)[1];
  return { work, own: 1e9 * seconds, megabytes, allowed: 2e9 };
});
