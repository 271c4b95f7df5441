import { realpathSync, statSync } from 'node:fs';
import { isPacked, PassedOver } from '../input/bytes.js';
import type { File } from '../input/files.js';
import { sourceOf, type Source } from '../input/source.js';
import type { ReadOptions } from '../input/text-reader.js';
import { Diff } from '../output/diff.js';
import { Rewrite, type Destination } from '../output/rewrite.js';
import { WholeFile } from '../output/whole-file.js';
import { failureAt, inSilence, warn } from '../terminal/failure.js';
import type { Rewriting, Target } from './each-source.js';

function inPlace(path: string): Destination {
  const file = new WholeFile(path);
  return {
    write: (bytes) => file.write(bytes),
    async commit() {
      await file.prepare();
      file.commit();
    },
    close: () => {
      file.close();
    },
  };
}

/** Whether a file can be read in an encoding at all. */
async function isReadable(file: File, encoding: string): Promise<boolean> {
  try {
    for await (const text of sourceOf(file, { encoding }).chunks) if (/[\x80-\x9f]/.test(text)) return false;
    return true;
  } catch {
    return false;
  }
}

/** A plausible encoding under which the work would fail, or would give other bytes than those of this digest. */
async function dissenter(
  file: File,
  rivals: readonly string[],
  digest: string,
  options: ReadOptions,
  work: Rewriting,
): Promise<string | undefined> {
  for (const encoding of rivals) {
    const source = sourceOf(file, { ...options, encoding });
    const trial = new Rewrite(file.path, source.form);
    const outcome = await inSilence(() =>
      work({ ...source, chunks: trial.watch(source.chunks) }, trial)
        .then(() => trial.end())
        .catch(() => undefined),
    );
    if (outcome !== digest && (await isReadable(file, encoding))) return encoding;
  }
  return undefined;
}

/** Changes one file after another, or shows how it would. Where the encoding is a guess, the guess must make no difference. */
export function rewriter(
  target: Exclude<Target, 'output'>,
  options: ReadOptions,
  work: Rewriting,
): (source: Source, file: File) => Promise<void> {
  const done = new Set<string>();
  return async (source, file) => {
    const { path, isFound } = file;
    if (path === '-')
      throw new Error(
        `--${target} needs files, and cannot change standard input. Name a file, or for find a folder such as ".".`,
      );
    if (isPacked(path)) {
      const cause = `is packed, so --${target} cannot change it`;
      if (!isFound) throw failureAt(path, cause);
      warn(`${path}: ${cause}.`);
      throw new PassedOver();
    }
    let realPath: string;
    let destination: Destination;
    try {
      if (!statSync(path).isFile()) throw new Error(`is not a plain file, so --${target} cannot change it`);
      realPath = realpathSync(path);
      destination = target === 'diff' ? new Diff(realPath) : inPlace(path);
    } catch (error) {
      throw failureAt(path, error);
    }
    const rewrite = new Rewrite(path, source.form, destination);
    try {
      // Two names for one file must not change it twice.
      if (done.has(realPath) || !(await work({ ...source, chunks: rewrite.watch(source.chunks) }, rewrite))) return;
      const [digest, { encoding, rivals }] = [await rewrite.end(), source.form];
      const other = rivals ? await dissenter(file, rivals, digest, options, work) : 'in another encoding';
      if (other) rewrite.fail(`it may be ${encoding} or ${other}, which would give other bytes. Give its --encoding.`);
      await rewrite.commit();
      done.add(realPath);
    } finally {
      destination.close();
    }
  };
}
