import { isPacked, PassedOver } from '../input/bytes.js';
import type { File } from '../input/files.js';
import { sourceOf, type Source } from '../input/source.js';
import type { ReadOptions } from '../input/text-reader.js';
import { EncodedCopy } from '../output/encoded-copy.js';
import { flush, STANDARD_OUTPUT, type Copy } from '../output/stdout.js';
import { failureAt, reportFailure } from '../terminal/failure.js';
import { onTerminal } from '../terminal/style.js';

/** Works through files until `work` gives true. A file that fails does not stop the rest. */
export async function eachSource(
  files: Iterable<File>,
  options: ReadOptions,
  work: (source: Source, file: File) => Promise<unknown>,
): Promise<void> {
  for (const file of files) {
    try {
      if ((await work(sourceOf(file, options, flush), file)) === true) return;
    } catch (error) {
      if (error instanceof PassedOver) continue;
      await flush();
      reportFailure(error);
    }
  }
}

/** The same for work that copies each file with changes, and tells whether it made any. */
export async function rewriteEach(
  files: Iterable<File>,
  options: ReadOptions & { readonly keepsEncoding?: boolean },
  work: (source: Source, copy: Copy) => Promise<boolean>,
): Promise<void> {
  if (!options.inPlace) {
    return eachSource(files, options, async (source) => {
      const isEncoded = options.keepsEncoding && !onTerminal;
      const copy = isEncoded ? new EncodedCopy(source.name, source.form) : STANDARD_OUTPUT;
      await work(source, copy).finally(() => (isEncoded ? copy.flush() : undefined));
    });
  }
  const { Replacement } = await import('../output/in-place.js');
  const done = new Set<string>();
  await eachSource(files, options, async (source, { path, isFound }) => {
    if (path === '-') throw new Error('--in-place needs files, and cannot change standard input.');
    if (isPacked(path)) throw isFound ? new PassedOver() : failureAt(path, 'is packed, so --in-place cannot change it');
    const replacement = new Replacement(path, source.form);
    try {
      // Two names for one file must not change it twice.
      if (
        done.has(replacement.target) ||
        !(await work({ ...source, chunks: replacement.watch(source.chunks) }, replacement))
      )
        return;
      await replacement.commit();
      done.add(replacement.target);
    } finally {
      replacement.abandon();
    }
  });
}
