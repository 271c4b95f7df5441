import MagicString, { type SourceMap } from 'magic-string';
import type { Insertion } from './edits.js';

/** The map from code with some insertions back to the code without them. */
export function mapOf(code: string, insertions: readonly Insertion[], file: string): SourceMap {
  const edited = new MagicString(code);
  for (const [offset, text] of insertions) edited.appendLeft(offset, text);
  return edited.generateMap({ hires: 'boundary', source: file });
}
