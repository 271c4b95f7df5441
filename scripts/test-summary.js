// Prints one line for the last test run. A file that could not be loaded counts as a failure.
import { readFileSync } from 'node:fs';

const results = JSON.parse(readFileSync('node_modules/.cache/test-results.json', 'utf8'));
const broken = results.testResults.filter(
  (file) => file.status === 'failed' && file.assertionResults.every((test) => test.status !== 'failed'),
);
console.log(`${results.numPassedTests} passed, ${results.numFailedTests + broken.length} failed`);
