import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'utf8');
// It runs in the folder of an app. Inside a bundled config, `import.meta` would be that of the config.
const root = '../..';
const ownData = () =>
  `Unicode data: script names, look-alike characters and segmentation\n\n${read(root, 'packages/unicode/LICENSE-UNICODE.txt')}`;

/** From the banners of packages whose manifest names no author. */
const HOLDERS = {
  '@viz-js/viz':
    'Michael Daines. It contains Graphviz (https://www.graphviz.org) and Expat (https://libexpat.github.io), each under its own licence.',
};

/** A package that names a common licence and ships no copy of it gets the standard terms. */
function standardTerms({ name, license, main, author = HOLDERS[name] }, folder) {
  // This one has its terms at the top of its code.
  if (name === 'esrecurse') return read(folder, main).split('*/')[0].slice('/*'.length);
  // These terms name no holder, so any copy of them will do.
  if (license === 'Apache-2.0') return read(root, 'node_modules/typescript/LICENSE.txt');
  if (license !== 'MIT' || !author)
    throw new Error(`${name} has no licence file. Add its terms in scripts/notices.js.`);
  return `Copyright (c) ${author.name ?? author}\n\n${/Permission is[^]*/.exec(read(root, 'LICENSE'))[0]}`;
}

function noticeOf(folder) {
  const manifest = JSON.parse(read(folder, 'package.json'));
  const texts = readdirSync(folder).flatMap((file) =>
    /^(?:licen[cs]e|notice|copying)/i.test(file) ? read(folder, file) : [],
  );
  return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${texts.join('\n') || standardTerms(manifest, folder)}`;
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
      writeFileSync(join(initialOptions.outdir, 'NOTICES.txt'), [...texts, ownData()].join(`\n${'-'.repeat(80)}\n`));
    });
  },
};
