import { expectString } from '@heddle/core';
import { CONFUSABLES } from './confusables.generated.js';

let prototypes: Map<string, string> | undefined;

function readPrototypes(): Map<string, string> {
  return new Map(
    CONFUSABLES.split(' ').map((entry) => {
      const [char, ...prototype] = entry.replaceAll('\0', ' ');
      return [char!, prototype.join('')];
    }),
  );
}

/**
 * The UTS 39 skeleton: a key that look-alike texts share. It is for comparing, not for showing, and it may change
 * with the Unicode data, so recompute stored ones after an upgrade. Like all normalization, it takes time that grows
 * with the square of the tallest stack of marks; `limitMarks` bounds that.
 *
 * @example
 * skeleton('pаypa1'); // => 'paypal'
 */
export function skeleton(text: string): string {
  expectString(text);
  const table = (prototypes ??= readPrototypes());
  const visible = text.normalize('NFD').replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  return Array.from(visible, (char) => table.get(char) ?? char)
    .join('')
    .normalize('NFD');
}

/**
 * Whether two texts can be taken for each other, by their skeletons. It costs what `skeleton` does.
 *
 * @example
 * areConfusable('paypal', 'pаypаl'); // => true
 */
export function areConfusable(a: string, b: string): boolean {
  return skeleton(a) === skeleton(b);
}
