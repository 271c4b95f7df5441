import { expectList, wrongType } from '../errors/arguments.js';
import { HeddleError } from '../errors/heddle-error.js';

/** A reversible encoding. `encode` takes `Input` and `decode` takes `Readable`, where that is more than the other gives. */
export interface Codec<Value, Encoded = string, Input = Value, Readable = Encoded> {
  /** The encoding of a value. */
  readonly encode: (value: Input) => Encoded;
  /** The value of an encoding. Bad input throws a `HeddleError`. */
  readonly decode: (encoded: Readable) => Value;
  /** The value of an encoding, or `undefined` for bad input. */
  readonly tryDecode: (encoded: Readable) => Value | undefined;
}

/** Any codec, whatever it takes and gives. */
export interface AnyCodec {
  /** The encoding of a value. */
  readonly encode: (value: never) => unknown;
  /** The value of an encoding. */
  readonly decode: (encoded: never) => unknown;
}

/**
 * Makes a codec from its two directions.
 *
 * @example
 * const negated = defineCodec({ encode: (n) => -n, decode: (n) => -n });
 * negated.tryDecode(negated.encode(3)); // => 3
 */
export function defineCodec<Value, Encoded = string, Input = Value, Readable = Encoded>({
  encode,
  decode,
}: Omit<Codec<Value, Encoded, Input, Readable>, 'tryDecode'>): Codec<Value, Encoded, Input, Readable> {
  const tryDecode = (encoded: Readable): Value | undefined => {
    try {
      return decode(encoded);
    } catch (error) {
      if (error instanceof HeddleError) return undefined;
      throw error;
    }
  };
  return Object.freeze({ encode, decode, tryDecode });
}

type Last<Codecs extends readonly AnyCodec[]> = Codecs extends readonly [...unknown[], infer Final extends AnyCodec]
  ? Final
  : Codecs[number];

/** The codec that a chain amounts to: it takes what the first takes, and gives what the last gives. */
export type Chained<Codecs extends readonly AnyCodec[]> = Codec<
  ReturnType<Codecs[0]['decode']>,
  ReturnType<Last<Codecs>['encode']>,
  Parameters<Codecs[0]['encode']>[0],
  Parameters<Last<Codecs>['decode']>[0]
>;

/**
 * Runs codecs one after another. Decoding runs them backwards.
 *
 * @example
 * chain(utf8, base64url).encode('é'); // => 'w6k'
 */
export function chain<Codecs extends readonly AnyCodec[]>(...codecs: Codecs): Chained<Codecs> {
  for (const codec of expectList<Partial<AnyCodec> | undefined>(codecs, 'codecs')) {
    if (!codec?.encode || !codec.decode) throw wrongType('each step', 'a Codec', codec);
  }
  return defineCodec<unknown, unknown>({
    encode: (value) => codecs.reduce((next, codec) => codec.encode(next as never), value),
    decode: (encoded) => codecs.reduceRight((next, codec) => codec.decode(next as never), encoded),
  }) as Chained<Codecs>;
}
