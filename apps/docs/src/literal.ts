import type { Draft } from './state.js';

/** The parts of a regex literal, such as `/a+/i`. */
export interface Literal {
  readonly source: string;
  readonly flags: string;
}

/** The literal that a text is, if it is one. A slash inside it must be escaped or in a class, so `/usr/bin/` is none. */
export function readLiteral(text: string): Literal | undefined {
  const [, source, flags = ''] =
    /^\/((?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+)\/([dgimsuvy]*);?$/.exec(text.trim()) ?? [];
  return source === undefined ? undefined : { source, flags };
}

/** A literal as a rule. The editor has a box only for `i`, so other flags that matter need a spec. */
export function draftOf({ source, flags }: Literal): Draft {
  const kept = flags.replace(/[dguy]/g, '');
  return /[msv]/.test(kept)
    ? { kind: 'spec', source: JSON.stringify({ regex: { source, flags: kept } }), ignoreCase: false }
    : { kind: 'regex', source, ignoreCase: kept === 'i' };
}

/** Hands on a literal that is pasted into a field. For one that is typed, it shows a button that does. */
export function watchForLiterals(
  field: HTMLTextAreaElement,
  button: HTMLButtonElement,
  take: (literal: Literal) => void,
  isActive = (): boolean => true,
): void {
  const current = (): Literal | undefined =>
    isActive() && field.value.length < 10_000 ? readLiteral(field.value) : undefined;
  field.addEventListener('input', (event) => {
    const { inputType, data } = event;
    const literal = current();
    if (literal && (inputType === 'insertFromPaste' || data === field.value)) take(literal);
  });
  button.addEventListener('click', () => {
    take(current()!);
    field.focus();
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  addEventListener('refresh', () => (button.hidden = current() === undefined));
}
