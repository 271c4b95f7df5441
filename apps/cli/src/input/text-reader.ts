import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, openSync, statSync } from 'node:fs';
import type { LineFilter } from '@heddle/core/node';
import type { Decoder } from '@heddle/unicode';
import { decodeKeepingBytes, lengthBeforeCut, RAW_BYTE } from '../encoding/raw-bytes.js';
import type { RoundTrip } from '../encoding/round-trip.js';
import {
  endsInEscape,
  hasKanjiEscape,
  isCompressed,
  isMostlyUtf8,
  isPlainLines,
  looksBinary,
  mayBeUtf16,
} from '../encoding/signs.js';
import { warn } from '../terminal/failure.js';
import { chunksOnDisk, isPacked, nameOf, PassedOver } from './bytes.js';
import type { File } from './files.js';

/** How many bytes an encoding is judged by, where there are that many. */
const SAMPLE = 4096;
/** After a chunk of which the filter has kept most, so many go unfiltered. */
const FILTER_PAUSE = 16;
const ADVICE = 'If it is text, give its --encoding.';

/** How to read a file. */
export interface ReadOptions {
  readonly encoding?: string | undefined;
  /** Whether to go on past a NUL or a byte that is not UTF-8, with a note. */
  readonly forgives?: boolean;
  /** Tells which files need not be read at all. */
  readonly skips?: ((file: File) => boolean) | undefined;
  /** Drops lines of UTF-8 before they are decoded. */
  readonly filter?: LineFilter | undefined;
  /** For text that is to be written in its own encoding again: what to do if that would change other bytes. */
  readonly ifRespelt?: 'refuse' | 'note' | undefined;
}

/** Decodes one input. ASCII and UTF-8 take the runtime's fast paths. Where the encoding is a guess, it says so. */
export class TextReader {
  hasBom = false;
  /** The other encodings that the input may be in, or `undefined` if it could be in any. */
  rivals: readonly string[] | undefined = [];
  #roundTrip: RoundTrip | undefined;
  /** For any other encoding than UTF-8. */
  #decoder: Decoder | undefined;
  /** ASCII reads the same in most encodings, so the choice waits for the first other byte. */
  #stage: 'start' | 'ascii' | 'settled' = 'start';
  #held: Buffer | undefined;
  /** Where `#held` begins in the input. */
  #offset = 0;
  #hasNoted = false;
  #unfiltered = 0;

  constructor(
    private readonly file: File,
    private readonly options: ReadOptions,
  ) {}

  /** The standard name of the encoding so far. */
  get encoding(): string {
    return this.#decoder?.encoding ?? 'utf-8';
  }

  /** Reads a chunk, or `undefined` for the end, and gives the text that is now certain. */
  async read(chunk: Buffer | undefined): Promise<string> {
    let bytes = this.#held ? Buffer.concat([this.#held, chunk ?? Buffer.of()]) : (chunk ?? Buffer.of());
    const isLast = chunk === undefined;
    this.#held = undefined;
    const isPlain = !this.#decoder && isAscii(bytes);
    if (this.#stage === 'start' || (this.#stage === 'ascii' && !isPlain)) {
      if (!isLast && bytes.length < SAMPLE && !isPlainLines(bytes)) return this.#hold(bytes, 0);
      if (this.#stage === 'start') bytes = await this.#begin(bytes);
      if (this.#stage === 'ascii' && !isPlain) {
        // The verdict on a character that is cut in two has to wait.
        if (isLast || !isAscii(bytes.subarray(0, lengthBeforeCut(bytes)))) await this.#settle(bytes, isLast);
      }
    }
    if (this.#stage === 'ascii' && hasKanjiEscape(bytes)) {
      this.#note('is read as iso-2022-jp. Use --encoding for another.');
      await this.#use('iso-2022-jp');
    }
    if (this.#stage === 'ascii' && !isLast && endsInEscape(bytes)) return this.#hold(bytes, 0);
    const decoder = this.#decoder;
    const text = decoder
      ? decoder.write(bytes) + (isLast ? decoder.end() : '')
      : this.#readUtf8(bytes, isLast, isPlain);
    if (decoder) this.hasBom = decoder.hasBom;
    if (decoder && this.options.ifRespelt) await this.#watchSpelling(bytes, text, isLast);
    if (this.options.encoding === undefined && (decoder ? text.includes('\0') : bytes.includes(0)))
      this.#meetFlaw('holds NUL bytes', `holds NUL bytes, so it looks binary. ${ADVICE}`);
    return text;
  }

  /** Looks for a mark, for UTF-16 and for binary data. Gives the bytes that are left to decode. */
  async #begin(bytes: Buffer): Promise<Buffer> {
    const { encoding } = this.options;
    const head = bytes.toString('latin1', 0, 1024);
    this.hasBom = head.startsWith('\xef\xbb\xbf');
    const isNamedUtf8 = encoding !== undefined && /^utf-?8$/i.test(encoding);
    this.#stage = this.hasBom || encoding !== undefined ? 'settled' : 'ascii';
    if (this.hasBom) {
      this.#offset = 3;
      return bytes.subarray(3);
    }
    const isMarked = /^(?:\xff\xfe|\xfe\xff)/.test(head);
    if (isMarked || (encoding !== undefined && !isNamedUtf8)) await this.#use(encoding);
    else if (encoding === undefined && mayBeUtf16(bytes.subarray(0, 1024)))
      await this.#sniffUtf16(bytes.subarray(0, 1024));
    if (this.#stage === 'ascii' && this.file.isFound && (bytes.includes(0) || isCompressed(head)))
      throw new PassedOver();
    if (this.#stage === 'ascii' && head.startsWith('\x1f\x8b\b'))
      throw new Error('is gzip. Unpack it with zcat, or give it a name that ends in .gz.');
    if (this.#stage === 'ascii' && looksBinary(bytes))
      throw new Error(`holds NUL bytes, so it looks binary. ${ADVICE}`);
    return bytes;
  }

  async #sniffUtf16(sample: Buffer): Promise<void> {
    const { isFound } = this.file;
    // Most binary files have a whole unit of zeros, and are told without loading a decoder.
    if (isFound && /^(?:[^]{2})*?\0\0/.test(sample.toString('latin1'))) return;
    const probe = (await import('../encoding/library.js')).createDecoder();
    let text = '';
    try {
      text = probe.write(sample);
      text += probe.end();
    } catch (error) {
      // Anything else is met again, and reported, when the text is read.
      if ((error as { code?: string }).code === 'UNSUPPORTED') throw error;
    }
    const isDoubtful = isFound && (!/[\n ]/.test(text) || /(?![\t-\r])[\p{Cc}\p{Co}]/u.test(text));
    if (probe.encoding.startsWith('utf-16') && !isDoubtful) await this.#use(probe.encoding);
  }

  async #watchSpelling(bytes: Buffer, text: string, isLast: boolean): Promise<void> {
    const { encoding } = this;
    if (!/^(?:big5|euc|gb|shift)/.test(encoding)) return;
    this.#roundTrip ??= new (await import('../encoding/round-trip.js')).RoundTrip(encoding);
    await this.#roundTrip.add(bytes, text);
    if (!isLast || this.#roundTrip.holds()) return;
    if (this.options.ifRespelt === 'refuse')
      throw new Error(`cannot be written as ${encoding} without changing other bytes too`);
    warn(`${nameOf(this.file.path)}: a character that has two codes in ${encoding} is written with the standard one.`);
  }

  /** Decides between UTF-8, with or without bad bytes, and a legacy encoding. */
  async #settle(bytes: Buffer, isLast: boolean): Promise<void> {
    this.#stage = 'settled';
    if (isUtf8(bytes.subarray(0, isLast ? undefined : lengthBeforeCut(bytes)))) return;
    const sample = this.#evidence(bytes, isLast);
    if (isMostlyUtf8(decodeKeepingBytes(sample))) return;
    const { encoding, other, isSure, rivals } = (await import('../encoding/guess-legacy.js')).guessLegacy(sample);
    this.rivals = rivals;
    if (encoding) {
      const doubt = isSure ? '' : ` That is a guess${other ? `; it may be ${other}` : ''}.`;
      const name = encoding === 'windows-1252' ? 'Windows-1252' : encoding;
      this.#note(`is not UTF-8, so it is read as ${name}.${doubt} Use --encoding for another.`);
      await this.#use(encoding);
    } else {
      const advice = other ? `If it is text, try --encoding ${other}.` : ADVICE;
      const cause = `is not UTF-8 or any likely encoding, and may be binary. ${advice}`;
      this.#meetFlaw(cause.slice(0, -1), cause);
    }
  }

  /** Whole lines with bytes beyond ASCII. A file on disk is read on until there are enough of them. */
  #evidence(bytes: Buffer, isLast: boolean): Buffer {
    const { path } = this.file;
    const isOnDisk = !isLast && path !== '-' && !isPacked(path) && statSync(path).isFile();
    const fd = isOnDisk ? openSync(path, 'r') : undefined;
    let sample = '';
    try {
      for (const chunk of fd === undefined ? [bytes] : chunksOnDisk(fd, Buffer.allocUnsafe(1 << 20), this.#offset)) {
        if (isAscii(chunk)) continue;
        const lines = chunk.toString('latin1').split(/[\r\n]/);
        // The last may be cut inside a character.
        const mayBeCut = fd === undefined ? !isLast : chunk.length === 1 << 20;
        const found = lines.filter((line) => /[\x80-\xff]/.test(line));
        if (mayBeCut && found.length > 1 && found.at(-1) === lines.at(-1)) found.pop();
        for (const line of found) if (sample.length < 4 * SAMPLE) sample += `${line}\n`;
        if (sample.length >= SAMPLE) break;
      }
    } finally {
      if (fd !== undefined) closeSync(fd);
    }
    return Buffer.from(sample, 'latin1');
  }

  async #use(encoding: string | undefined): Promise<void> {
    const { createDecoder } = await import('../encoding/library.js');
    this.#decoder = createDecoder({ encoding });
    this.#stage = 'settled';
  }

  #readUtf8(bytes: Buffer, isLast: boolean, isPlain: boolean): string {
    const whole = isLast ? bytes : bytes.subarray(0, lengthBeforeCut(bytes));
    const offset = this.#offset;
    this.#hold(bytes, whole.length);
    if (isPlain) return this.#filtered(whole).toString('latin1');
    if (isUtf8(whole)) return this.#filtered(whole).toString();
    const text = decodeKeepingBytes(whole);
    const place = `is not valid UTF-8 at byte ${offset + Buffer.byteLength(text.slice(0, text.search(RAW_BYTE)))}`;
    this.#meetFlaw(
      place,
      `${place}. It may be cut short, mix encodings or be binary. Give its --encoding, or mend it.`,
    );
    return text;
  }

  #filtered(bytes: Buffer): Buffer {
    const { filter } = this.options;
    if (!filter || this.#unfiltered-- > 0) return bytes;
    const kept = filter.filter(bytes);
    if (2 * kept.length > bytes.length && bytes.length > SAMPLE) this.#unfiltered = FILTER_PAUSE;
    return Buffer.from(kept.buffer, kept.byteOffset, kept.length);
  }

  /** Keeps the bytes from an index on for the next call. */
  #hold(bytes: Buffer, from: number): string {
    if (from < bytes.length) this.#held = Buffer.from(bytes.subarray(from));
    this.#offset += from;
    return '';
  }

  #meetFlaw(note: string, refusal: string): void {
    if (this.file.isFound && this.options.ifRespelt === 'refuse' && note.includes('NUL')) {
      warn(`${this.file.path}: ${note}, so it is left as it is. To change it all the same, name it.`);
      throw new PassedOver();
    }
    if (!this.options.forgives) throw new Error(refusal);
    this.#note(`${note}. It is searched all the same, with such bytes kept as they are.`);
  }

  #note(message: string): void {
    if (!this.#hasNoted) warn(`${nameOf(this.file.path)}: ${message}`);
    this.#hasNoted = true;
  }
}
