import { HeddleError } from '@heddle/core';
import { JOBS, type JobName } from './jobs/index.js';
import type { Failure } from './runner.js';
import type { State } from './state.js';

function failureOf(error: unknown): Failure {
  if (error instanceof SyntaxError && 'code' in error) return { message: error.message };
  if (error instanceof SyntaxError) return { message: `This is not valid JSON: ${error.message}` };
  if (!(error instanceof HeddleError)) return { message: String(error) };
  return { message: error.message.replace(/ Simplify the rule, or raise .*/, ''), isLimit: error.code === 'LIMIT' };
}

async function answer(name: JobName, state: State): Promise<void> {
  try {
    postMessage({ result: await JOBS[name](state) });
  } catch (error) {
    postMessage({ failure: failureOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<[JobName, State]>) => void answer(...data));
