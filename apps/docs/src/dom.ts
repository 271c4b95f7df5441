const MAX_SHOWN = 120;

/** Makes an element. Strings become text nodes, so typed markup is never parsed. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** An element that the page is known to have. */
export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** A text cut to a readable length, with its invisible characters spelt out. */
export function visible(text: string): string {
  const head = [...text.slice(0, 2 * MAX_SHOWN)].slice(0, MAX_SHOWN).join('');
  const spelt = head.replace(/(?! )[\p{C}\p{Z}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
  return head.length < text.length ? `${spelt}…` : spelt;
}

/** A box that scrolls, and that the keyboard can reach. */
export function scrolling(name: string, className: string, ...children: (Node | string)[]): Node {
  return element(
    'div',
    { className: `scrolling ${className}`, tabIndex: 0, role: 'group', ariaLabel: name },
    ...children,
  );
}
