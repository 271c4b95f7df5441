import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, openSync, statSync } from 'node:fs';
import type { Decoder } from '@heddle/unicode';
import { decodeKeepingBytes, lengthBeforeCut, RAW_BYTE } from '../encoding/raw-bytes.js';
import { warn } from '../terminal/failure.js';
import { chunksOnDisk, isPacked, nameOf, PassedOver } from './bytes.js';
import type { File } from './files.js';

/** How many bytes an encoding is judged by, where there are that many. */
const SAMPLE = 4096;
// eslint-disable-next-line no-control-regex -- logs hold the escapes of their colours
const ODD_CONTROL = /[^\t-\r\x1b -\xff]/;
const ADVICE = 'If it is text, give its --encoding.';

/** How to read a file. */
export interface ReadOptions {
  readonly encoding?: string;
  /** Whether to go on past a NUL or a byte that is not UTF-8, with a note. */
  readonly forgives?: boolean;
  /** Whether the file is to be changed, which must not rest on a guess. */
  readonly inPlace?: boolean;
}

/** Decodes one input. ASCII and UTF-8 take the runtime's fast paths. Where the encoding is a guess, it says so. */
export class TextReader {
  hasBom = false;
  /** For any other encoding than UTF-8. */
  #decoder: Decoder | undefined;
  /** ASCII reads the same in most encodings, so the choice waits for the first other byte. */
  #stage: 'start' | 'ascii' | 'settled' = 'start';
  #held: Buffer | undefined;
  /** Where `#held` begins in the input. */
  #offset = 0;
  #hasNoted = false;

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
    if (this.#stage === 'start' || (this.#stage === 'ascii' && !isAscii(bytes))) {
      if (!isLast && bytes.length < SAMPLE && !isPlainLines(bytes)) return this.#hold(bytes, 0);
      if (this.#stage === 'start') bytes = await this.#begin(bytes);
      if (this.#stage === 'ascii' && !isAscii(bytes)) {
        // The verdict on a character that is cut in two has to wait.
        if (isLast || !isAscii(bytes.subarray(0, lengthBeforeCut(bytes)))) await this.#settle(bytes, isLast);
      }
    }
    const decoder = this.#decoder;
    const text = decoder ? decoder.write(bytes) + (isLast ? decoder.end() : '') : this.#readUtf8(bytes, isLast);
    if (decoder) this.hasBom = decoder.hasBom;
    if (this.options.encoding === undefined && text.includes('\0'))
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
    if (encoding === undefined && !isMarked && this.file.isFound && (bytes.includes(0) || isCompressed(head)))
      throw new PassedOver();
    if (isMarked || (encoding !== undefined && !isNamedUtf8)) await this.#use(encoding);
    else if (encoding === undefined && mayBeUtf16(bytes.subarray(0, 1024)))
      await this.#sniffUtf16(bytes.subarray(0, 1024));
    if (this.#stage === 'ascii' && looksBinary(bytes))
      throw new Error(`holds NUL bytes, so it looks binary. ${ADVICE}`);
    return bytes;
  }

  async #sniffUtf16(sample: Buffer): Promise<void> {
    const probe = (await import('../encoding/library.js')).createDecoder();
    try {
      probe.write(sample);
      probe.end();
    } catch (error) {
      // Anything else is met again, and reported, when the text is read.
      if ((error as { code?: string }).code === 'UNSUPPORTED') throw error;
    }
    if (probe.encoding.startsWith('utf-16')) await this.#use(probe.encoding);
  }

  /** Decides between UTF-8, with or without bad bytes, and a legacy encoding. */
  async #settle(bytes: Buffer, isLast: boolean): Promise<void> {
    this.#stage = 'settled';
    if (isUtf8(bytes.subarray(0, isLast ? undefined : lengthBeforeCut(bytes)))) return;
    const sample = this.#evidence(bytes, isLast);
    if (isMostlyUtf8(decodeKeepingBytes(sample))) return;
    const { encoding, other, isSure } = (await import('../encoding/guess-legacy.js')).guessLegacy(sample);
    if (encoding && !isSure && this.options.inPlace) {
      throw new Error(`is left as it was: it may be ${encoding}${other ? ` or ${other}` : ''}. Give its --encoding.`);
    } else if (encoding) {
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

  #readUtf8(bytes: Buffer, isLast: boolean): string {
    const whole = isLast ? bytes : bytes.subarray(0, lengthBeforeCut(bytes));
    const offset = this.#offset;
    this.#hold(bytes, whole.length);
    if (isAscii(whole)) return whole.toString('latin1');
    if (isUtf8(whole)) return whole.toString();
    const text = decodeKeepingBytes(whole);
    const place = `is not valid UTF-8 at byte ${offset + Buffer.byteLength(text.slice(0, text.search(RAW_BYTE)))}`;
    this.#meetFlaw(
      place,
      `${place}. It may be cut short, mix encodings or be binary. Give its --encoding, or mend it.`,
    );
    return text;
  }

  /** Keeps the bytes from an index on for the next call. */
  #hold(bytes: Buffer, from: number): string {
    if (from < bytes.length) this.#held = Buffer.from(bytes.subarray(from));
    this.#offset += from;
    return '';
  }

  #meetFlaw(note: string, refusal: string): void {
    if (!this.options.forgives) throw new Error(refusal);
    this.#note(`${note}. It is searched all the same, with such bytes kept as they are.`);
  }

  #note(message: string): void {
    if (!this.#hasNoted) warn(`${nameOf(this.file.path)}: ${message}`);
    this.#hasNoted = true;
  }
}

/** Whether bytes are whole lines of ordinary text, as they are when they trickle from a person or a log. */
function isPlainLines(bytes: Buffer): boolean {
  return bytes.at(-1) === 10 && !ODD_CONTROL.test(bytes.toString('latin1'));
}

/** UTF-16 without a mark is full of odd controls, or else no UTF-8. A stray NUL in a log is neither. */
function mayBeUtf16(sample: Buffer): boolean {
  const odd = sample.toString('latin1').split(ODD_CONTROL).length - 1;
  return odd > 0 && (odd > sample.length / 10 || !isUtf8(sample.subarray(0, lengthBeforeCut(sample))));
}

/** A small packed file may happen to have no NUL, but no text has this many other controls. */
function isCompressed(head: string): boolean {
  return (
    ODD_CONTROL.test(head) &&
    /[\x80-\xff]/.test(head) &&
    head.split(ODD_CONTROL).length - 1 > Math.max(head.length / 16, 3)
  );
}

/** A log may have holes of NULs, but only binary data has other controls and bad bytes around them. */
function looksBinary(bytes: Buffer): boolean {
  if (!bytes.includes(0)) return false;
  // eslint-disable-next-line no-control-regex -- logs hold the escapes of their colours
  const odd = decodeKeepingBytes(bytes).match(/[^\0\t-\r\x1b -\udc7f\udd00-\u{10ffff}]/gu)?.length ?? 0;
  return odd >= 3 && odd > bytes.length / 50;
}

/** Legacy text is valid UTF-8 here and there by chance, so a tie goes by how it begins. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.match(/[^\0-\x7f]/gu) ?? [];
  const bad = beyondAscii.filter((char) => RAW_BYTE.test(char)).length;
  return 2 * bad < beyondAscii.length || (2 * bad === beyondAscii.length && !RAW_BYTE.test(beyondAscii[0] ?? ''));
}
