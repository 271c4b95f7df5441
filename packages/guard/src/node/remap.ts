import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import remapping from '@jridgewell/remapping';
import type { Insertion } from '../source/edits.js';
import { mapOf } from '../source/source-map.js';

const KEY = 'sourceMappingURL=';

/** A comment that takes the place of a file's source map, for its code with some insertions. */
export function remap(code: string, insertions: readonly Insertion[], file: string): string {
  try {
    const url = new URL(code.slice(code.lastIndexOf(KEY) + KEY.length).split(/\s/, 1)[0]!, pathToFileURL(file));
    const isInline = url.protocol === 'data:';
    const original = isInline
      ? Buffer.from(url.pathname.split(',')[1]!, 'base64').toString()
      : readFileSync(url, 'utf8');
    const map = remapping([mapOf(code, insertions, file).toString(), original], () => null);
    if (!isInline) map.sources = map.sources.map((source) => new URL(source ?? '', url).href);
    return `\n//# ${KEY}data:application/json;base64,${Buffer.from(map.toString()).toString('base64')}\n`;
  } catch {
    // Node, too, does without a map that it cannot read.
    return '';
  }
}
