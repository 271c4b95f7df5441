import { wrongType } from '@heddle/core';

/** A table: its text, its bytes, a `Blob` or `File`, or a web or Node stream of text or bytes. */
export type TableSource =
  | string
  | Uint8Array
  | ArrayBuffer
  | { stream(): unknown }
  | { getReader(): unknown }
  | AsyncIterable<string | Uint8Array>;

/** An `AbortSignal`, spelt out so that the types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  readonly throwIfAborted: () => void;
  readonly addEventListener: (type: 'abort', listener: () => void) => void;
  readonly removeEventListener: (type: 'abort', listener: () => void) => void;
}

/** The rows of one chunk are all held at once, so a larger one is cut up. */
const CHUNK = 1 << 16;

type Step = IteratorResult<unknown, unknown> | ReadableStreamReadResult<unknown>;

interface Opened {
  readonly next: () => Step | Promise<Step>;
  /** With `isBusy`, a read is under way, and may never end. */
  readonly release?: (isBusy: boolean) => unknown;
}

/** The parts of a Node stream that say how to release it. */
interface NodeStream {
  readonly method: unknown;
  readonly httpVersion: unknown;
  readonly respond: unknown;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  resume(): unknown;
  destroy(): unknown;
}

/** What a read ends with when its source is released. Unlike the end of the source, it completes no row. */
export const RELEASED = /* @__PURE__ */ new Error('The source has been released.');

const ignore = (): undefined => undefined;

// By tags and methods, since `instanceof` fails for a value from another realm.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);
const isChunk = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || tagOf(value) === 'Uint8Array';

/** Whether a stream is a request to a server: one of `node:http`, or a stream of `node:http2` that can `respond`. */
const awaitsAnswer = ({ method, httpVersion, respond }: Partial<NodeStream>): boolean =>
  (typeof method === 'string' && typeof httpVersion === 'string') || typeof respond === 'function';

function openerOf(source: TableSource): () => Opened {
  if (tagOf(source) === 'ArrayBuffer') return openerOf(new Uint8Array(source as ArrayBuffer));
  if (isChunk(source)) return () => [source].values();
  const methods = Object(source) as Partial<Blob & ReadableStream<unknown> & AsyncIterable<unknown> & NodeStream>;
  if (typeof methods.stream === 'function') return () => openerOf(methods.stream!())();
  if (methods.getReader) {
    return () => {
      const reader = methods.getReader!();
      const release = (): unknown =>
        reader.cancel().finally(() => {
          reader.releaseLock();
        });
      return { next: () => reader.read(), release };
    };
  }
  if (!methods[Symbol.asyncIterator]) throw wrongType('source', 'a string, bytes, a Blob or a stream', source);
  const isRequest = awaitsAnswer(methods) && methods.iterator;
  // A file can fail to open before the loop begins or after it is left, and an error with no listener ends the process.
  const errors: unknown[] = [];
  methods.on?.('error', (error) => errors.push(error));
  return () => {
    const iterator = isRequest ? methods.iterator!({ destroyOnReturn: false }) : methods[Symbol.asyncIterator]!();
    const release = (isBusy: boolean): unknown => {
      // A Node stream's iterator destroys the stream only once it has begun, and is not waiting.
      if (!isRequest) methods.destroy?.();
      let ending: Promise<unknown> | undefined = iterator.return?.();
      // Destroying a request would close the socket that its answer needs, and a browser reads no answer until it has
      // sent all. So the rest of the body is discarded, as Node does with a body that nobody reads.
      if (isRequest) ending = ending?.then(() => methods.resume!());
      return isBusy ? void ending?.catch(ignore) : ending;
    };
    const hasFailed = errors.length > 0;
    const next = (): Promise<Step> => {
      if (hasFailed) throw errors[0];
      return iterator.next();
    };
    return { next, release };
  };
}

/** Reads any source in chunks of bounded size, and releases it. */
export class Chunks implements AsyncIterable<string | Uint8Array> {
  readonly #open: () => Opened;
  #opened: Opened | undefined;
  #isBusy = false;
  #isReleased = false;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(
    source: TableSource,
    private readonly signal: Signal | undefined,
  ) {
    this.#open = openerOf(source);
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string | Uint8Array> {
    for (let step; !(step = await this.#next()).done;) {
      const chunk = step.value;
      if (!isChunk(chunk)) throw wrongType('each chunk', 'a string or bytes', chunk);
      for (let at = 0; at < chunk.length; at += CHUNK) {
        this.signal?.throwIfAborted();
        yield typeof chunk === 'string' ? chunk.slice(at, at + CHUNK) : chunk.subarray(at, at + CHUNK);
      }
    }
  }

  /** Closes the source, however far it has been read. */
  async release(): Promise<void> {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.signal?.removeEventListener('abort', this.#abort);
    this.#interrupt?.(RELEASED);
    await (this.#opened ??= this.#open()).release?.(this.#isBusy);
  }

  async #next(): Promise<Step> {
    this.signal?.throwIfAborted();
    if (this.#isReleased) throw RELEASED;
    const opened = (this.#opened ??= this.#open());
    this.#isBusy = true;
    const step = await new Promise<Step>((resolve, reject) => {
      this.#interrupt = reject;
      Promise.resolve(opened.next()).then(resolve, reject);
    });
    this.#isBusy = false;
    return step;
  }

  readonly #abort = (): void => {
    this.#interrupt?.(this.signal!.reason);
    // The loop throws the signal's reason, which a failure to close must not replace.
    this.release().catch(ignore);
  };
}
