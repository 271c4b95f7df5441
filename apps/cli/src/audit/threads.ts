import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { showProgress } from '../terminal/progress.js';
import { heedSignalsWhenDue } from '../terminal/signals.js';
import { groupBy } from './finding.js';
import { readScript, type Reading } from './reading.js';
import type { Script } from './scripts.js';

/** Fewer files are read before threads would have warmed up. */
const MANY_FILES = 300;
const MAX_THREADS = 4;
/** Most syntax trees then die young, and are never copied by the collector. */
const YOUNG_MEGABYTES = 384;

/** Reads some scripts, on several threads if they are many. */
export async function readAll(scripts: readonly Script[]): Promise<Map<Script, Reading>> {
  const readings = new Map<Script, Reading>();
  let length = 0;
  const take = (script: Script, reading: Reading): void => {
    readings.set(script, reading);
    if ('length' in reading) showProgress('source code', (length += reading.length), undefined);
  };
  if (scripts.length < MANY_FILES || scripts.some(({ path }) => path === '-')) {
    for (const script of scripts) {
      take(script, readScript(script.path));
      await heedSignalsWhenDue();
    }
    return readings;
  }
  // The builds of one package repeat its patterns, so one thread takes them all. The largest go first.
  const batches = groupBy(scripts, ({ owner, path }) => owner?.name ?? path).sort((a, b) => a.length - b.length);
  async function work(): Promise<void> {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_MEGABYTES };
    const worker = new Worker(new URL('audit-worker.js', import.meta.url), { resourceLimits });
    try {
      for (let batch; (batch = batches.pop());) {
        worker.postMessage(batch.map(({ path }) => path));
        const [own] = (await once(worker, 'message')) as [Reading[]];
        for (const [i, script] of batch.entries()) take(script, own[i]!);
      }
    } finally {
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_THREADS) }, work));
  return readings;
}
