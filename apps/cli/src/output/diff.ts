// A unified diff of a file and its rewriting. The command knows what it changes, so no search for the least diff is needed.
import { relative, sep } from 'node:path';
import type { Encoder } from '../encoding/encoder.js';
import { isShown, paint, printableWithTabs } from '../terminal/style.js';
import type { Destination } from './rewrite.js';
import { Spool } from './spool.js';
import { flush, writeOut } from './stdout.js';

const CONTEXT = 3;
const MAX_PIECES = 256;
/** A line is held whole, and so has a bound in bytes. */
const MAX_LINE = 1 << 27;
/** How many lines wait for the two texts to be in step again, before they are paired as they stand. */
const MAX_UNPAIRED = 1 << 12;
/** How many bytes of added lines wait for the end of the removed ones. */
const MAX_ADDED = 1 << 16;

/** Text that comes in pieces, as lines with their line feeds. */
class Lines {
  #whole: string[] = [];
  #taken = 0;
  /** The unfinished line. Its latest pieces are joined in bulk, since a string of many small parts is several times its size. */
  #begun = '';
  #pieces: string[] = [];

  get count(): number {
    return this.#whole.length - this.#taken;
  }

  add(text: string): void {
    let from = 0;
    for (let end; (end = text.indexOf('\n', from) + 1) > 0; from = end) {
      this.#whole.push(from === 0 ? this.#join() + text.slice(0, end) : text.slice(from, end));
      this.#begun = '';
    }
    if (this.#pieces.push(text.slice(from)) > MAX_PIECES) this.#join();
  }

  take(count: number): string[] {
    const lines = this.#whole.slice(this.#taken, (this.#taken += count));
    if (this.#taken > this.count) [this.#whole, this.#taken] = [this.#whole.slice(this.#taken), 0];
    return lines;
  }

  /** All the rest, the last perhaps with no line feed. */
  end(): string[] {
    return [...this.take(this.count), ...(this.#join() === '' ? [] : [this.#begun])];
  }

  #join(): string {
    this.#begun += this.#pieces.join('');
    this.#pieces = [];
    if (this.#begun.length > MAX_LINE) throw new Error(`a line of the diff would be over ${MAX_LINE} bytes long`);
    return this.#begun;
  }
}

/** A path as git writes it in a header. */
function quoted(path: string): string {
  // eslint-disable-next-line no-control-regex -- these would end the header
  const spelt = path.replace(/["\\]|[\0-\x1f\x7f]/g, (char) =>
    char >= '"' && char <= '\\' ? `\\${char}` : `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return spelt !== path ? `"${spelt}"` : path.includes(' ') ? `${path}\t` : path;
}

/** Collects the hunks of a file, and prints them if the change is committed. Into a pipe they go as the file's own bytes. */
export class Diff implements Destination {
  readonly #isShown = isShown();
  readonly #old = new Lines();
  readonly #new = new Lines();
  /** How many more lines the new text at hand has than the old that it stands for. */
  #added = 0;
  /** The numbers of the next lines. */
  readonly #next = { old: 1, new: 1 };
  /** The lines that have been the same since the last change. */
  #same: string[] = [];
  /** The first lines of the open hunk. Its header has to wait for its end, and its body for the header. */
  #hunk: { old: number; new: number } | undefined;
  readonly #body = new Spool();
  /** The added lines of the present change, which go after all its removed ones. */
  #plus = '';
  readonly #done = new Spool();

  constructor(private readonly realPath: string) {}

  write(): undefined {
    return undefined;
  }

  compare(side: 'old' | 'new', text: string, encode: Encoder, addedLines: number): void {
    const spelt = this.#isShown ? text : Buffer.from(encode(text)).toString('latin1');
    if (side === 'old') {
      this.#old.add(spelt);
      return;
    }
    this.#added += addedLines;
    // After a change in the number of lines, the two are in step again at the next line feed that both have.
    const cut = addedLines === 0 && this.#added !== 0 ? spelt.indexOf('\n') + 1 : 0;
    for (const part of cut > 0 ? [spelt.slice(0, cut), spelt.slice(cut)] : [spelt]) {
      this.#new.add(part);
      const count = this.#new.count - this.#added;
      const isInStep = addedLines === 0 && part.includes('\n') && count >= 0 && count <= this.#old.count;
      if (!isInStep && Math.max(count, this.#new.count) < MAX_UNPAIRED) continue;
      const old = this.#old.take(Math.max(Math.min(count, this.#old.count), 0));
      this.#pair(old, this.#new.take(this.#new.count));
      this.#added = old.length - count;
    }
  }

  async commit(): Promise<void> {
    this.#pair(this.#old.end(), this.#new.end());
    this.#endHunk();
    if (this.#done.isEmpty) return;
    const path = relative('.', this.realPath).replaceAll(sep, '/');
    const names = [`--- ${quoted(`a/${path}`)}`, `+++ ${quoted(`b/${path}`)}`];
    await flush();
    await writeOut(
      Buffer.from(names.map((name) => `${this.#isShown ? paint.name(printableWithTabs(name)) : name}\n`).join('')),
    );
    for (const bytes of this.#done.drain()) await writeOut(Buffer.from(bytes, 'latin1'));
  }

  close(): void {
    this.#body.clear();
    this.#done.clear();
  }

  /** Any pairing gives a right diff. A good one gives a short one. */
  #pair(old: readonly string[], lines: readonly string[]): void {
    const shared = Math.min(old.length, lines.length);
    let tail = 0;
    while (old.length !== lines.length && tail < shared && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
    for (let i = 0; i < Math.max(old.length, lines.length) - tail; i++) {
      const [before, after] = [
        i < old.length - tail ? old[i] : undefined,
        i < lines.length - tail ? lines[i] : undefined,
      ];
      if (before === after) this.#keep(before!);
      else this.#change(before, after);
    }
    for (const line of old.slice(old.length - tail)) this.#keep(line);
  }

  #keep(line: string): void {
    this.#same.push(line);
    this.#next.old++;
    this.#next.new++;
    if (this.#same.length <= 2 * CONTEXT) return;
    this.#endHunk();
    this.#same = this.#same.slice(-CONTEXT);
  }

  #change(before: string | undefined, after: string | undefined): void {
    const next = this.#next;
    const context = this.#hunk ? this.#same : this.#same.slice(-CONTEXT);
    this.#hunk ??= { old: next.old - context.length, new: next.new - context.length };
    if (context.length > 0 || this.#plus.length > MAX_ADDED) this.#addContext(context);
    this.#same = [];
    if (before !== undefined) this.#body.add(this.#marked('-', before));
    if (after !== undefined) this.#plus += this.#marked('+', after);
    next.old += Number(before !== undefined);
    next.new += Number(after !== undefined);
  }

  #addContext(lines: readonly string[]): void {
    this.#body.add(this.#plus + lines.map((line) => this.#marked(' ', line)).join(''));
    this.#plus = '';
  }

  #endHunk(): void {
    const hunk = this.#hunk;
    if (!hunk) return;
    this.#addContext(this.#same.slice(0, CONTEXT));
    const [old, own] = (['old', 'new'] as const).map((side) => {
      const count = this.#next[side] - Math.max(this.#same.length - CONTEXT, 0) - hunk[side];
      return `${count === 0 ? hunk[side] - 1 : hunk[side]},${count}`;
    });
    this.#done.add(`${paint.place(`@@ -${old!} +${own!} @@`)}\n`);
    for (const bytes of this.#body.drain()) this.#done.add(bytes);
    this.#hunk = undefined;
  }

  /** A line of the diff, as bytes in Latin-1. */
  #marked(mark: ' ' | '-' | '+', line: string): string {
    const end = line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n';
    if (!this.#isShown) return mark + line + end;
    const text = mark + printableWithTabs(line.replace(/\r?\n$/, ''));
    const painted = mark === ' ' ? text : mark === '-' ? paint.hit(text) : paint.added(text);
    return Buffer.from(painted + (end || '\n')).toString('latin1');
  }
}
