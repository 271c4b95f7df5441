import { typedIn } from './characters.js';

/** A text that a mask is asked to conform, and what the user did to get it. */
export interface MaskEdit {
  /** What the field holds now. */
  readonly text: string;
  /** The caret's offset in it. */
  readonly caret: number;
  /** What the field held before, if that is known. */
  readonly previous: string | undefined;
  /** Where the new characters begin. They end at the caret. */
  readonly start: number;
  /** After a `key` or a `delete` the user may be halfway through a value. A `paste` is any text that arrives whole. */
  readonly kind: 'key' | 'delete' | 'paste';
}

/** What a field should hold. */
export interface Spelt {
  /** The new text. */
  readonly text: string;
  /** The caret's offset in it. */
  readonly caret: number;
}

/** A text alone cannot show who wrote a separator: `3.141` may have been typed so, or as `3141`. */
export interface Pins {
  /** The offsets of the separators that the user wrote, which a mask must not move; `undefined` if nobody kept track. */
  readonly pinned?: ReadonlySet<number> | undefined;
}

export type Edit = MaskEdit & Pins;
export type Shown = Spelt & Pins;

/** The offsets of all but the digits in a part of a text. A letter can be a separator too, as in `1月7日`. */
export const nonDigitsIn = (text: string, from = 0, to = text.length): number[] =>
  typedIn(text.slice(0, to), from).flatMap(({ char, at }) => (/\p{Nd}/u.test(char) ? [] : at));

/** An edit with the pins of the earlier text at their new offsets, and with the separators that it inserts pinned. */
export function withPins(edit: MaskEdit, earlier: Iterable<number>, inputType?: string): Edit {
  const { text, caret, start, kind, previous = '' } = edit;
  // What replaces a selection may happen to begin as the selection did.
  const replacesAll = kind === 'paste' && caret === text.length && start < previous.length;
  const from = replacesAll ? 0 : Math.max(Math.min(start, caret - +isTyped(inputType)), 0);
  const growth = text.length - previous.length;
  if (!previous.endsWith(text.slice(caret))) return { ...edit, pinned: new Set(nonDigitsIn(text)) };
  const kept = [...earlier].flatMap((at) => (at < from ? at : at + growth >= caret ? at + growth : []));
  return { ...edit, pinned: new Set([...kept, ...nonDigitsIn(text, from, caret)]) };
}

/** Works out an edit. With a caret and no earlier text, it can only be taken for typing. */
export function editOf(text: string, caret?: number, previous?: string, inputType?: string): MaskEdit {
  const end = caret ?? text.length;
  if (previous === undefined) {
    const isTyping = caret !== undefined && (inputType === undefined || !arrivesWhole(inputType));
    return { text, caret: end, previous, start: isTyping ? end : 0, kind: isTyping ? 'key' : 'paste' };
  }
  // What follows the caret was there before, unless the whole text was replaced.
  const kept = previous.endsWith(text.slice(end)) ? previous.length - (text.length - end) : -1;
  let start = 0;
  while (start < Math.min(end, kept) && text[start] === previous[start]) start++;
  if (start > 0 && text.codePointAt(start - 1)! > 0xffff) start--;
  const added = [...text.slice(start, Math.min(end, start + 4))].length;
  const isWhole = kept < 0 || added > 1 || (inputType !== undefined && arrivesWhole(inputType));
  return { text, caret: end, previous, start, kind: isWhole ? 'paste' : added === 0 ? 'delete' : 'key' };
}

const arrivesWhole = (inputType: string): boolean => /^insert(?:From|Replacement)/.test(inputType);

/** Whether a keyboard or an input method wrote the new characters, however many came at once. */
export const isTyped = (inputType = ''): boolean => /^insert(?:Composition)?Text$/.test(inputType);

/** Builds a new spelling piece by piece, and keeps the caret and the pins with the pieces that had them. */
export class Spelling implements Shown {
  text = '';
  caret = 0;
  readonly pinned: Set<number> | undefined;

  constructor(private readonly edit: Edit) {
    this.pinned = edit.pinned && new Set();
  }

  /** Adds a piece that stands for what was typed at an offset. One that was not typed has none. */
  add(piece: string, at = Infinity): void {
    if (this.edit.pinned?.has(at)) for (let i = 0; i < piece.length; i++) this.pinned!.add(this.text.length + i);
    this.text += piece;
    if (at < this.edit.caret) this.caret = this.text.length;
  }
}
