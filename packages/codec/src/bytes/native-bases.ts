/** The bases that Node's `Buffer` has. */
export type NativeBase = 'base64' | 'base64url' | 'hex';

/** A base in the runtime's own code. */
export interface NativeCoder {
  encode(bytes: Uint8Array): string;
  /** The bytes, if the text is exactly what `encode` gives for them. */
  tryDecode(text: string): Uint8Array<ArrayBuffer> | undefined;
}

interface Printable extends Uint8Array {
  toString(base?: NativeBase): string;
}

interface BufferClass {
  isEncoding(base: string): boolean;
  from(text: string, base: NativeBase): Printable;
  from(memory: ArrayBufferLike, offset: number, length: number): Printable;
}

/**
 * The base by `Buffer`, where there is one. Its decoder skips whatever it does not understand, so the result counts only
 * if it encodes to the same text. Browsers have `Uint8Array.fromBase64` instead, which `@scure/base` uses by itself.
 */
export function nativeCoder(base: NativeBase, isUpper: boolean): NativeCoder | undefined {
  const { Buffer } = globalThis as { Buffer?: BufferClass };
  if (!Buffer?.isEncoding(base)) return undefined;
  const print = (bytes: Printable): string => (isUpper ? bytes.toString(base).toUpperCase() : bytes.toString(base));
  return {
    encode: (bytes) => print(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    tryDecode(text) {
      const bytes = Buffer.from(text, base);
      // A copy, since a small `Buffer` shares its memory with others.
      return print(bytes) === text ? new Uint8Array(bytes) : undefined;
    },
  };
}
