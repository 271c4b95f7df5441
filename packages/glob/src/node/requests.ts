import { lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { lstat, readdir, readFile, realpath, stat } from 'node:fs/promises';

/** One use of the file system, in both of its forms. */
interface Request {
  readonly now: () => unknown;
  readonly later: () => Promise<unknown>;
}

/** Work that asks for what it needs of the file system, so that one text of it serves `walk` and `walkSync`. */
export type Task<T> = Generator<Request, T, unknown>;

function* ask<T>(now: () => T, later: () => Promise<T>): Task<T> {
  return (yield { now, later }) as T;
}

const WITH_TYPES = { withFileTypes: true } as const;

/** The file system, as tasks. */
export const disk = {
  list: (path: string): Task<Dirent[]> =>
    ask(
      () => readdirSync(path, WITH_TYPES),
      () => readdir(path, WITH_TYPES),
    ),
  read: (path: string): Task<string> =>
    ask(
      () => readFileSync(path, 'utf8'),
      () => readFile(path, 'utf8'),
    ),
  realPath: (path: string): Task<string> =>
    ask(
      () => realpathSync.native(path),
      () => realpath(path),
    ),
  stat: (path: string): Task<Stats> =>
    ask(
      () => statSync(path),
      () => stat(path),
    ),
  lstat: (path: string): Task<Stats> =>
    ask(
      () => lstatSync(path),
      () => lstat(path),
    ),
};

/** The result of a task, or `undefined` if it fails. */
export function* orNothing<T>(task: Task<T>): Task<T | undefined> {
  try {
    return yield* task;
  } catch {
    return undefined;
  }
}

/** Runs a task at once. */
export function runNow<T>(task: Task<T>): T {
  for (let step = task.next(); ;) {
    if (step.done) return step.value;
    let answer: unknown;
    try {
      answer = step.value.now();
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(answer);
  }
}

/** Runs a task without blocking. */
export async function runLater<T>(task: Task<T>): Promise<T> {
  for (let step = task.next(); ;) {
    if (step.done) return step.value;
    let answer: unknown;
    try {
      answer = await step.value.later();
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(answer);
  }
}
