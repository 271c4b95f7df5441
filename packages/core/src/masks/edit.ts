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

/** Builds a new spelling piece by piece, and keeps the caret after what it was after. */
export class Spelling implements Spelt {
  text = '';
  caret = 0;

  constructor(private readonly edit: MaskEdit) {}

  /** Adds a piece that stands for what was typed at an offset. One that was not typed has none. */
  add(piece: string, at = Infinity): void {
    this.text += piece;
    if (at < this.edit.caret) this.caret = this.text.length;
  }
}
