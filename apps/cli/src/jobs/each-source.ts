import { PassedOver } from '../input/bytes.js';
import type { File } from '../input/files.js';
import { sourceOf, type Source } from '../input/source.js';
import type { ReadOptions } from '../input/text-reader.js';
import { EncodedCopy } from '../output/encoded-copy.js';
import { flush, STANDARD_OUTPUT, type Copy } from '../output/stdout.js';
import { reportFailure } from '../terminal/failure.js';
import { heedSignalsWhenDue } from '../terminal/signals.js';
import { onTerminal } from '../terminal/style.js';

/** Works through files until `work` gives true. A file that fails does not stop the rest. */
export async function eachSource(
  files: Iterable<File>,
  options: ReadOptions,
  work: (source: Source, file: File) => Promise<unknown>,
): Promise<void> {
  for (const file of files) {
    await heedSignalsWhenDue();
    if (options.skips?.(file)) continue;
    try {
      if ((await work(sourceOf(file, options, flush), file)) === true) return;
    } catch (error) {
      if (error instanceof PassedOver) continue;
      await flush();
      reportFailure(error);
    }
  }
}

/** Where changed files go: to standard output, in their own place, or into a diff. */
export type Target = 'output' | 'in-place' | 'diff';

/** The target that the flags name. */
export const targetOf = ({ inPlace, diff }: { readonly inPlace?: boolean; readonly diff?: boolean }): Target =>
  inPlace ? 'in-place' : diff ? 'diff' : 'output';

/** Work that copies a file with changes, and tells whether it made any. */
export type Rewriting = (source: Source, copy: Copy) => Promise<boolean>;

/** The same for such work. With `keepsEncoding`, a copy that goes into a pipe is in the encoding of its original. */
export async function rewriteEach(
  files: Iterable<File>,
  options: ReadOptions,
  target: Target,
  work: Rewriting,
  keepsEncoding = false,
): Promise<void> {
  if (target !== 'output') {
    const { rewriter } = await import('./rewrite-file.js');
    return eachSource(files, { ...options, ifRespelt: 'refuse' }, rewriter(target, options, work));
  }
  const isEncoded = keepsEncoding && !onTerminal;
  await eachSource(files, { ...options, ifRespelt: isEncoded ? 'note' : undefined }, async (source) => {
    const copy = isEncoded ? new EncodedCopy(source.name, source.form) : STANDARD_OUTPUT;
    await work(source, copy).finally(() => (isEncoded ? copy.flush() : undefined));
  });
}
