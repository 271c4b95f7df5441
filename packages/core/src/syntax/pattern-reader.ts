import { widthOf } from '../chars/code-points.js';
import type { Place } from './tree.js';

/** A pattern that is not well-formed. `parse.ts` words it for the user, with the offset in what they wrote. */
export class Malformed extends Error {
  constructor(
    cause: string,
    readonly index: number,
  ) {
    super(cause);
  }
}

const CONTROLS = 'tnvfr';
const UNIT = /u([\da-fA-F]{4})/y;
const TRAIL = /\\u([dD][c-fC-F][\da-fA-F]{2})/y;
const BRACED = /u\{([\da-fA-F]+)\}/y;
const BYTE = /x([\da-fA-F]{2})/y;
const OCTAL = /[0-3][0-7]{0,2}|[4-7][0-7]?/y;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

/** A place in the source of a pattern, and the pieces that stand for one character or one name. */
export class PatternReader {
  index = 0;

  /**
   * @param hasNames - Whether `\k` must name a group.
   * @param originOf - Maps an offset to the pattern as the user wrote it.
   */
  constructor(
    readonly source: string,
    readonly unicode: boolean,
    readonly hasNames: boolean,
    private readonly originOf: (index: number) => number,
  ) {}

  /** The next unit, or '' at the end. */
  get next(): string {
    return this.source.charAt(this.index);
  }

  fail(cause: string): never {
    throw new Malformed(cause, this.index);
  }

  /** Passes over a text if it comes next. */
  eat(text: string): boolean {
    if (!this.source.startsWith(text, this.index)) return false;
    this.index += text.length;
    return true;
  }

  /** Passes over a match of a sticky pattern. Naming the `firsts` with which one may begin spares most calls of the pattern. */
  match(pattern: RegExp, firsts?: string): RegExpExecArray | null {
    if (firsts?.includes(this.next) === false) return null;
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  /** What has been read since an offset. */
  placeFrom(start: number): Place {
    return { index: this.originOf(start), raw: this.source.slice(start, this.index) };
  }

  /** Takes the next character as it stands. */
  char(unicode = this.unicode): number {
    const code = unicode ? this.source.codePointAt(this.index)! : this.source.charCodeAt(this.index);
    this.index += widthOf(code);
    return code;
  }

  /** After a backslash: the character that an escape stands for. */
  escape(inClass: boolean): number {
    const { next, unicode } = this;
    if (next === '') return this.fail('A backslash ends the pattern');
    if (CONTROLS.includes(next)) return 9 + CONTROLS.indexOf(String.fromCharCode(this.char()));
    if (inClass && this.eat('b')) return 8;
    if (this.match(inClass && !unicode ? /c\w/y : /c[a-zA-Z]/y)) return this.source.charCodeAt(this.index - 1) % 32;
    const octal = this.match(unicode ? /0(?!\d)/y : OCTAL);
    const code = octal ? parseInt(octal[0], 8) : (this.#hex(BYTE) ?? this.#unicodeEscape(unicode));
    if (code !== undefined) return code;
    if (unicode ? !/[$()*+./?[\\\]^{|}]/.test(next) && !(inClass && next === '-') : next === 'k' && this.hasNames)
      this.fail('Invalid escape');
    // Outside Unicode mode, a `\c` that controls nothing is a backslash and a `c`.
    return next === 'c' ? 92 : this.char();
  }

  /** After `<`: the name of a group, up to its `>`. */
  groupName(): string {
    const start = this.index;
    let name = '';
    while (this.next !== '' && this.next !== '>')
      name += String.fromCodePoint(this.eat('\\') ? (this.#unicodeEscape(true) ?? 0) : this.char(true));
    if (NAME.test(name) && this.eat('>')) return name;
    this.index = start;
    return this.fail('Invalid group name');
  }

  #hex(pattern: RegExp): number | undefined {
    const digits = this.match(pattern)?.[1];
    return digits === undefined ? undefined : parseInt(digits, 16);
  }

  #unicodeEscape(unicode: boolean): number | undefined {
    const code = this.#hex(UNIT) ?? (unicode ? this.#hex(BRACED) : undefined);
    if (code! > 0x10ffff) this.fail('Invalid Unicode escape');
    const isLead = unicode && code! >> 10 === 0x36 && this.source[this.index - 1] !== '}';
    const trail = isLead ? this.#hex(TRAIL) : undefined;
    return trail === undefined ? code : String.fromCharCode(code!, trail).codePointAt(0);
  }
}
