import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OWN_DATA =
  'Script names and look-alike characters\n\n© Unicode, Inc., under the Unicode License v3: https://www.unicode.org/license.txt\n';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}

/** An esbuild plugin that writes the licences of all bundled packages to NOTICES.txt, beside the bundle. */
export const notices = {
  name: 'notices',
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile }) => {
      const paths = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
      const texts = [...folders].sort().map(noticeOf);
      mkdirSync(initialOptions.outdir, { recursive: true });
      writeFileSync(join(initialOptions.outdir, 'NOTICES.txt'), [...texts, OWN_DATA].join(`\n${'-'.repeat(80)}\n`));
    });
  },
};
