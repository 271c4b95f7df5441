// Each of these would take a plain backtracker or DFA seconds to years. They run in processes of their own, to watch the memory.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { HARD_CASES } from '../bench/hard-cases.js';

test.each(Object.keys(HARD_CASES).filter((name) => !name.includes('first use')))(
  '%s is answered in under 512 MB',
  (name) => {
    const { stdout, stderr } = spawnSync(process.execPath, ['bench/hard-case.js', name], { encoding: 'utf8' });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).megabytes).toBeLessThan(512);
  },
);
