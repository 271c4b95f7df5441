import { defineCodec, expectString, type Codec } from '@heddle/core';

/** A codec from text to text, with its arguments checked. */
export function escapeCodec(encode: (text: string) => string, decode: (text: string) => string): Codec<string> {
  const checked = (convert: (text: string) => string) => (text: string) => {
    expectString(text);
    return convert(text);
  };
  return defineCodec({ encode: checked(encode), decode: checked(decode) });
}
