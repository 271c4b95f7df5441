// Prints one line for the last runs of the test suites. A test that two of them run counts once, and a file that could
// not be loaded counts as a failure.
import { readdirSync, readFileSync } from 'node:fs';

const folder = 'node_modules/.cache/test-results';
const [passed, failed] = [new Set(), new Set()];
for (const suite of readdirSync(folder)) {
  for (const { name, status, assertionResults } of JSON.parse(readFileSync(`${folder}/${suite}`, 'utf8')).testResults) {
    for (const [i, test] of assertionResults.entries()) ({ passed, failed })[test.status]?.add(`${name}#${i}`);
    if (status === 'failed' && assertionResults.every((test) => test.status !== 'failed')) failed.add(name);
  }
}
console.log(`${[...passed].filter((test) => !failed.has(test)).length} passed, ${failed.size} failed`);
