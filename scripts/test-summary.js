// Prints one line for the last runs of the test suites. A file that could not be loaded counts as a failure.
import { readdirSync, readFileSync } from 'node:fs';

const folder = 'node_modules/.cache/test-results';
let [passed, failed] = [0, 0];
for (const suite of readdirSync(folder)) {
  const results = JSON.parse(readFileSync(`${folder}/${suite}`, 'utf8'));
  const broken = results.testResults.filter(
    (file) => file.status === 'failed' && file.assertionResults.every((test) => test.status !== 'failed'),
  );
  passed += results.numPassedTests;
  failed += results.numFailedTests + broken.length;
}
console.log(`${passed} passed, ${failed} failed`);
