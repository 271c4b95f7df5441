import { expect, test } from 'vitest';
import { crossRuntimeProgram } from '../cross-runtime.js';
import { project, run } from './projects.js';

test('LinearRegExp gives the same results under Bun as RegExp does in Node', async () => {
  const program = `${await crossRuntimeProgram()}; console.log(JSON.stringify(differences));`;
  const folder = project(['--ignore-scripts=false', 'bun@1'], { 'program.js': program });
  expect(JSON.parse(run(folder, 'node_modules/.bin/bun', 'program.js'))).toEqual([]);
});
