import { beforeAll, expect, test } from 'vitest';
import { crossRuntimeProgram } from '../cross-runtime.js';
import { project, run } from './projects.js';

let program;
beforeAll(async () => {
  program = `${await crossRuntimeProgram()}; console.log(JSON.stringify(differences));`;
});

test.each(['node@20', 'node@22', 'node@24', 'bun@1'])('what is handed to %s gives the right results', (runtime) => {
  const folder = project(['--ignore-scripts=false', runtime], { 'program.js': program });
  expect(JSON.parse(run(folder, `node_modules/.bin/${runtime.split('@')[0]}`, 'program.js'))).toEqual([]);
});
