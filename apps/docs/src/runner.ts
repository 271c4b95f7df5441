import type { JobName, ResultOf } from './jobs/index.js';
import type { State } from './state.js';

/** How long a job may take. */
const PATIENCE_MS = 15_000;
/** How much longer for a table. */
const MS_PER_BYTE = 0.001;
/** How long a job may go on once nobody wants its answer. Starting a new worker costs about as much. */
const GRACE_MS = 300;

/** Why a job has no result. */
export interface Failure {
  readonly message: string;
  /** Whether the rule is fine, and only too large. */
  readonly isLimit?: boolean;
}

/** What a worker sends back. */
export type Answer<Name extends JobName> = { result: ResultOf<Name> } | { failure: Failure };

/** Runs one kind of job in a worker. Only the latest request is answered, and a worker that stays busy is replaced. */
export class Runner<Name extends JobName> {
  #worker: Worker | undefined;
  /** Set while a job runs. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting: State | undefined;

  constructor(
    private readonly name: Name,
    private readonly show: (answer: Answer<Name>) => void,
  ) {}

  request(state: State): void {
    if (this.#timer === undefined) {
      (this.#worker ??= this.#createWorker()).postMessage([this.name, state]);
      this.#giveUpAfter(
        PATIENCE_MS + (state.mode === 'table' && state.table instanceof File ? state.table.size * MS_PER_BYTE : 0),
      );
    } else {
      if (!this.#waiting) this.#giveUpAfter(GRACE_MS);
      this.#waiting = state;
    }
  }

  #createWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Answer<Name>>) => {
      this.#finish(data);
    };
    worker.onerror = () => {
      this.#abandon('The worker could not run. Try reloading the page.');
    };
    return worker;
  }

  #giveUpAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#abandon('This takes too long for the playground.');
    }, delay);
  }

  #abandon(message: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ failure: { message, isLimit: true } });
  }

  #finish(answer: Answer<Name>): void {
    const waiting = this.#waiting;
    clearTimeout(this.#timer);
    this.#timer = this.#waiting = undefined;
    if (waiting) this.request(waiting);
    else this.show(answer);
  }
}
