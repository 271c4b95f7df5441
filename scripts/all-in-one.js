// Gathers the built libraries in dist/, so that the repository installs as one package: `heddle/core` and so on. They
// stay file by file, for bundlers, and only their imports of each other change.
import './setup.js';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const root = join(import.meta.dirname, '..');
rmSync(join(root, 'dist'), { recursive: true, force: true });

for (const name of readdirSync(join(root, 'packages'))) {
  const built = join(root, 'packages', name, 'dist');
  for (const path of readdirSync(built, { recursive: true }).filter((file) => /\.c?[jt]s$/.test(file))) {
    const target = join(root, 'dist', name, path);
    const entryOf = (other) => relative(dirname(target), join(root, 'dist', other, 'index.js')).replaceAll(sep, '/');
    const code = readFileSync(join(built, path), 'utf8');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(
      target,
      code.replace(/(?<=(?:from |import ?\(?)['"])@heddle\/(\w+)/g, (_, other) => entryOf(other)),
    );
  }
}
