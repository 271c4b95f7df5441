import { fixRegExps } from '@heddle/guard';
import { rewriteEach } from '../jobs/each-source.js';

/** Rewrites the slow literals of some files, or with `isDiff` only shows how. */
export async function fixFiles(paths: readonly string[], isDiff: boolean): Promise<void> {
  const files = paths.map((path) => ({ path, isFound: false }));
  await rewriteEach(files, {}, isDiff ? 'diff' : 'in-place', async ({ name, chunks, form }, copy) => {
    let code = '';
    for await (const text of chunks) code += text;
    const fixed = fixRegExps(code, name);
    copy.begin(form);
    copy.write(fixed);
    return fixed !== code;
  });
}
