// Node's own gunzip takes bytes after the end for another member, fails on them, and drops the text that came just before.
import { crc32, createInflateRaw } from 'node:zlib';

const CHUNK = 1 << 16;
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16 };

const failure = (code: 'Z_BUF_ERROR' | 'Z_DATA_ERROR'): Error => Object.assign(new Error(), { code });

/** Chunks of bytes, of which some can be put back. */
class Input {
  #held: Buffer = Buffer.of();

  constructor(private readonly chunks: Iterator<Buffer> | AsyncIterator<Buffer>) {}

  /** What comes next, which is empty only at the end. */
  async chunk(): Promise<Buffer> {
    const held = this.#held;
    this.#held = Buffer.of();
    return held.length > 0 ? held : (((await this.chunks.next()).value as Buffer | undefined) ?? held);
  }

  putBack(bytes: Buffer): void {
    this.#held = bytes;
  }

  /** So many bytes, or fewer at the end. */
  async upTo(count: number): Promise<Buffer> {
    let bytes = Buffer.of();
    for (let chunk; bytes.length < count && (chunk = await this.chunk()).length > 0;) {
      this.putBack(chunk.subarray(count - bytes.length));
      bytes = Buffer.concat([bytes, chunk.subarray(0, count - bytes.length)]);
    }
    return bytes;
  }

  async exactly(count: number): Promise<Buffer> {
    const bytes = await this.upTo(count);
    if (bytes.length < count) throw failure('Z_BUF_ERROR');
    return bytes;
  }
}

/** Reads the header of a member after its first three bytes, as RFC 1952 has it. */
async function skipHeader(input: Input): Promise<void> {
  const flags = (await input.exactly(7))[0]!;
  if (flags & FLAGS.extra) await input.exactly((await input.exactly(2)).readUInt16LE());
  for (const flag of [FLAGS.name, FLAGS.comment]) while (flags & flag && (await input.exactly(1))[0] !== 0);
  if (flags & FLAGS.headerCrc) await input.exactly(2);
}

/** Inflates up to the end of the deflate stream, and puts back what follows. Nothing is read ahead. */
async function* inflated(input: Input): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: CHUNK });
  let wake = (): void => undefined;
  inflater
    .on('readable', () => {
      wake();
    })
    .on('error', () => {
      wake();
    });
  try {
    for (let rest = 0; rest === 0;) {
      const chunk = await input.chunk();
      if (chunk.length === 0) throw failure('Z_BUF_ERROR');
      const write = { isDone: false, from: inflater.bytesWritten };
      inflater.write(chunk, () => {
        write.isDone = true;
        wake();
      });
      for (;;) {
        const bytes = inflater.read() as Buffer | null;
        if (bytes) yield bytes;
        else if (inflater.errored) throw inflater.errored;
        else if (write.isDone) break;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      rest = chunk.length - (inflater.bytesWritten - write.from);
      input.putBack(chunk.subarray(chunk.length - rest));
    }
  } finally {
    inflater.destroy();
  }
}

/** The content of all the members of a gzip file. `onExtra` is told if anything but padding follows them. */
export async function* gunzip(
  chunks: Iterator<Buffer> | AsyncIterator<Buffer>,
  onExtra: () => void,
): AsyncGenerator<Buffer> {
  const input = new Input(chunks);
  let magic = await input.exactly(3);
  if (magic.toString('hex') !== '1f8b08') throw failure('Z_DATA_ERROR');
  for (; magic.toString('hex') === '1f8b08'; magic = await input.upTo(3)) {
    await skipHeader(input);
    let sum = 0;
    for await (const bytes of inflated(input)) {
      sum = crc32(bytes, sum);
      yield bytes;
    }
    if ((await input.exactly(8)).readUInt32LE() !== sum) throw failure('Z_DATA_ERROR');
  }
  let extra = magic;
  while (extra.length > 0 && !extra.some(Boolean)) extra = await input.chunk();
  if (extra.length > 0) onExtra();
}
