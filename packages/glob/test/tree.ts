import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const made = [];
afterAll(() => made.forEach((root) => rmSync(root, { recursive: true })));

/** Makes a temporary tree from `[path, content]` pairs or bare paths, and gives its root. */
export function makeTree(files) {
  const root = mkdtempSync(join(tmpdir(), 'heddle-'));
  made.push(root);
  for (const [path, content = ''] of files.map((file) => [file].flat())) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}
