import { expectOptions, wrongType } from '@heddle/core';
import { encodingName, stepFor, type Step } from './known-encoding.js';
import { isPlainLines, mayBeCutMark, readByteOrderMark, SAMPLE, sniffBeyondAscii, sniffUtf16 } from './sniff.js';
import { asciiLength, withoutCutEnd } from './utf8.js';

/** How to decode bytes. */
export interface DecodeOptions {
  /** A WHATWG label, such as `shift_jis`, in place of detection. A byte-order mark still wins, as in a browser. */
  readonly encoding?: string;
}

/** How to decode a stream. */
export interface DecoderOptions extends DecodeOptions {
  /**
   * For input that trickles in, such as a log: a chunk of whole lines of ordinary UTF-8 is taken as such at once.
   * Otherwise detection waits for a kilobyte, and the result never depends on where the chunks are cut.
   */
  readonly eager?: boolean;
}

/** Decoded text. */
export interface Decoded {
  /** The text, without a byte-order mark. */
  readonly text: string;
  /** The standard name of its encoding, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string;
}

/** Decodes bytes that arrive in chunks. */
export interface Decoder {
  /**
   * Reads a chunk, and gives the text that is now certain.
   *
   * @example
   * createDecoder({ eager: true }).write(Uint8Array.of(0x61, 0x62, 0x63, 0x0a)); // => 'abc\n'
   */
  write(bytes: Uint8Array): string;

  /**
   * Ends the input and gives the rest.
   *
   * @example
   * const decoder = createDecoder();
   * decoder.write(Uint8Array.of(0x80)) + decoder.end(); // => '€'
   */
  end(): string;

  /** The encoding so far. While there has been only ASCII it is `utf-8`, and may still turn into `windows-1252`. */
  readonly encoding: string;
  /** Whether the input began with a byte-order mark. */
  readonly hasBom: boolean;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

class DetectingDecoder implements Decoder {
  encoding = 'utf-8';
  hasBom = false;
  #begun = false;
  /** Set once the encoding is certain. */
  #step: Step | undefined;
  #held: Uint8Array = NO_BYTES;
  /** Where `#held` starts in the input. */
  #offset = 0;

  constructor(
    private readonly given: string | undefined,
    private readonly eager = false,
  ) {}

  write(bytes: Uint8Array): string {
    // By its tag, since `instanceof` fails for one from another realm.
    if (Object.prototype.toString.call(bytes) !== '[object Uint8Array]')
      throw wrongType('bytes', 'a Uint8Array', bytes);
    if (this.#held.length > 0) {
      const both = new Uint8Array(this.#held.length + bytes.length);
      both.set(this.#held);
      both.set(bytes, this.#held.length);
      bytes = both;
    }
    this.#held = bytes;
    const text = this.#decode(false);
    this.#held = new Uint8Array(this.#held); // a copy, since the caller may reuse its buffer
    return text;
  }

  end(): string {
    return this.#decode(true);
  }

  #decode(isLast: boolean): string {
    if (!this.#begun && !this.#begin(isLast)) return '';
    const ascii = this.#step ? '' : this.#readAscii(isLast);
    if (!this.#step) return ascii;
    const [text, used] = this.#step(this.#held, this.#offset, isLast);
    this.#skip(used);
    return ascii + text;
  }

  /** Looks for a mark and for UTF-16. False if that needs more bytes. */
  #begin(isLast: boolean): boolean {
    if (!isLast && mayBeCutMark(this.#held)) return false;
    const [marked, length = 0] = readByteOrderMark(this.#held) ?? [];
    if (!marked && !this.given && !this.#canJudge(isLast)) return false;
    this.hasBom = marked !== undefined;
    this.#skip(length);
    const encoding = marked ?? this.given ?? sniffUtf16(this.#held.subarray(0, SAMPLE));
    if (encoding) this.#settle(encoding);
    return (this.#begun = true);
  }

  /** ASCII reads the same either way, so the choice waits for the first other byte, however far in that is. */
  #readAscii(isLast: boolean): string {
    const [text, length] = stepFor('utf-8')(this.#held.subarray(0, asciiLength(this.#held)), this.#offset, isLast);
    this.#skip(length);
    if (this.#held.length > 0 && this.#canJudge(isLast)) {
      const sample = this.#held.subarray(0, SAMPLE);
      this.#settle(sniffBeyondAscii(sample.length < SAMPLE ? sample : withoutCutEnd(sample)));
    }
    return text;
  }

  #canJudge(isLast: boolean): boolean {
    return isLast || this.#held.length >= SAMPLE || (this.eager && isPlainLines(this.#held));
  }

  #settle(encoding: string): void {
    this.encoding = encoding;
    this.#step = stepFor(encoding);
  }

  #skip(length: number): void {
    this.#held = this.#held.subarray(length);
    this.#offset += length;
  }
}

/**
 * `decodeText` for bytes that arrive in chunks. It holds back about a kilobyte at most.
 *
 * @example
 * const decoder = createDecoder();
 * decoder.write(Uint8Array.of(0xc3)) + decoder.write(Uint8Array.of(0xa9)) + decoder.end(); // => 'é'
 */
export function createDecoder(options: DecoderOptions = {}): Decoder {
  expectOptions(options);
  return new DetectingDecoder(
    options.encoding === undefined ? undefined : encodingName(options.encoding),
    options.eager,
  );
}

/**
 * Decodes text of unknown encoding: by its byte-order mark, else as UTF-16 if it looks so, else as UTF-8 if it is,
 * else as Windows-1252. Text that is UTF-8 only in part throws `INVALID_INPUT`, with the byte's offset.
 *
 * @example
 * decodeText(Uint8Array.of(0xe7, 0xe1, 0x80)); // => { text: 'çá€', encoding: 'windows-1252' }
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  const decoder = createDecoder(options);
  return { text: decoder.write(bytes) + decoder.end(), encoding: decoder.encoding };
}
