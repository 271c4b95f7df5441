// A thread of `readAll`.
import { parentPort } from 'node:worker_threads';
import { readScript } from './reading.js';

parentPort!.on('message', (paths: string[]) => {
  parentPort!.postMessage(paths.map(readScript));
});
