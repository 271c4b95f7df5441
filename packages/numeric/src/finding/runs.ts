import { MINUS, SPACES, type Notation } from '../parsing/notation.js';

/** What some locale puts between the digits of one number. */
const JOINERS = ".,_'’\u00a0\u202f\u2009\u066b\u066c";
/** The shape of a number in any locale, once its digits are all 1: a fraction, or groups that end in three. */
const ANY_NUMBER = /^1+[.,\u066b]1+$|^1{1,3}([^1])(?:1{2,3}\1)*111(?:(?!\1)[.,\u066b]1+)?$/;
/** `0x1F`, or a hash such as `3e41f`, whose start would pass for an exponent. It is a run that has no reading. */
const HEXADECIMAL = /0[xX][\da-fA-F]{1,999}|\d{1,99}e\d{1,99}[a-f][\da-f]{0,999}/y;
const MAX_SHAPE = 1000;

/** Digits, and whatever joins them. It is one number, or a list with no spaces, or neither. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

const anyOf = (text: string): string =>
  `[${Array.from(text, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join('')}]`;

/** Cuts text into runs. Every loop in its patterns is bounded, so the native engine stays linear. */
export class RunFinder {
  readonly #first: RegExp;
  readonly #more: RegExp;
  readonly #exponent: RegExp;
  readonly #digit: RegExp;
  readonly #item: RegExp;

  /** @param others - More notations whose numbers must stay whole. */
  constructor(own: Notation, others: readonly Notation[]) {
    const d = anyOf(`0123456789${own.digits.join('')}`);
    const point = anyOf(own.point);
    const punctuation = [own, ...others].map((notation) => notation.point + notation.separators).join('');
    const joiner = anyOf(JOINERS + punctuation.replace(/\s/g, ''));
    // A plain space joins only what is rightly grouped, since it mostly stands between two numbers.
    const [space, { lastGroup, otherGroups }] = [anyOf(SPACES), own];
    const groups = `${d}{1,${otherGroups}}(?:${space}${d}{${otherGroups}}){0,300}${space}${d}{${lastGroup}}(?!${d})|`;
    // Where spaces do not group, a leading zero or a decimal comma still shows that they were meant to.
    const three = `(?: \\d{3})`;
    const foreign = `(?<!:)[1-9]\\d{0,2}(?:${three}{0,99} 0\\d\\d${three}{0,99}(?!\\d)${own.point === ',' ? `|${three}{1,99}(?=,\\d)` : ''})|`;
    // After a word or a number, a point is a full stop.
    const fraction = `(?<![\\p{L}\\p{M}\\p{N})\\]%]|${point})${point}${d}`;
    this.#first = new RegExp(`${own.separators === SPACES ? groups : foreign}${d}|${fraction}`, 'gu');
    this.#more = new RegExp(`(?:${joiner}?${d}){1,1000}`, 'uy');
    this.#exponent = new RegExp(`[eE]${anyOf(`+${MINUS}`)}?${d}{1,1000}(?!${point}?${d})`, 'uy');
    this.#digit = new RegExp(d, 'gu');
    this.#item = new RegExp(`(?!${point})${joiner}`, 'gu');
  }

  /** The first run from an offset on. */
  next(text: string, from: number): Run | undefined {
    this.#first.lastIndex = from;
    const start = this.#first.exec(text)?.index;
    if (start === undefined) return undefined;
    HEXADECIMAL.lastIndex = start;
    if (HEXADECIMAL.test(text)) return { start, end: HEXADECIMAL.lastIndex };
    let end = (this.#more.lastIndex = this.#first.lastIndex);
    while (this.#more.test(text)) end = this.#more.lastIndex;
    this.#exponent.lastIndex = end;
    return { start, end: this.#exponent.test(text) ? this.#exponent.lastIndex : end };
  }

  /** The items of a run that is no number here. There are none if it could be one elsewhere, as `5,00,000` could. */
  itemsOf(text: string, { start, end }: Run): Run[] {
    const run = text.slice(start, end);
    const shape = run.length < MAX_SHAPE ? run.replace(this.#digit, '1').replace(/e.*/i, '').replace(/\s/g, ' ') : '';
    const cuts = ANY_NUMBER.test(shape) ? [] : Array.from(run.matchAll(this.#item), ({ index }) => start + index);
    if (cuts.length === 0) return [];
    return [start - 1, ...cuts].map((cut, i) => ({ start: cut + 1, end: cuts[i] ?? end }));
  }
}
