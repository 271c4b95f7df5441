import { base16, utf8 } from '@heddle/codec';
import { excerpt, type ValueKind } from '@heddle/core';
import { parseBigInt, parseInteger } from '@heddle/numeric';

/** How a codec's values stand on a line of text. */
export interface ValueForm {
  readonly read: (line: string) => unknown;
  readonly write: (value: never) => string;
}

function readInteger(text: string): number | bigint {
  const value = parseInteger(text) ?? parseBigInt(text);
  if (value === undefined) throw new Error(`${excerpt(text)} is not a whole number`);
  return value;
}

/** The form of a kind of value. Plain bytes are the line in UTF-8, and encoded bytes are hexadecimal. */
export function formOf(kind: ValueKind, side: 'plain' | 'encoded'): ValueForm {
  switch (kind) {
    case 'text':
      return { read: String, write: String };
    case 'bytes':
      if (side === 'plain') return { read: utf8.encode, write: utf8.decode };
      return { read: (line) => base16.decode(line.toUpperCase()), write: base16.encode };
    case 'integer':
      return { read: (line) => readInteger(line.trim()), write: String };
    case 'integers':
      return { read: (line) => (line.match(/[^\s,]+/g) ?? []).map(readInteger), write: String };
  }
}
