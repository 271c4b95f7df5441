// Sets of characters, spelt for validators that may not have the `u` flag.
import { CharSet } from '../chars/char-set.js';
import { bare, inChoice, NOTHING, oneOfSet, type Source } from '../syntax/source.js';

const unit = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;
const span = (first: number, last: number): string => `[${unit(first)}-${unit(last)}]`;

/** For the `u` flag, but with `\uXXXX` wherever that means the same. */
export function oneOfSetPlainly(set: CharSet): Source {
  const { text, kind } = oneOfSet(set);
  const plain = (escape: string, hex?: string): string => (hex ? unit(parseInt(hex, 16)) : escape);
  return { text: text.replace(/\\(?:u\{(?!d[89a-f]..\})(\w{1,4})\}|.)/g, plain), kind };
}

/** For a pattern with no flag, which reads UTF-16 units. A pair is always taken whole. */
export function oneOfSetInUnits(set: CharSet): Source {
  const within = (...bounds: number[]): [number, number][] => set.intersect(new CharSet(bounds)).ranges();
  const plain = within(0, 0xd800, 0xe000, 0x10000).flatMap(([first, last]) => [first, last + 1]);
  const choices = [oneOfSetPlainly(new CharSet(plain))].filter(({ text }) => text !== NOTHING);
  for (const [first, last] of within(0xd800, 0xdc00))
    choices.push(bare(`${span(first, last)}(?!${span(0xdc00, 0xdfff)})`));
  for (const [first, last] of within(0xdc00, 0xe000)) choices.push(bare(span(first, last)));
  for (const [first, last] of within(0x10000, 0x110000)) {
    // A range is at most three blocks: the rest of a lead's trails, whole leads, and the start of another's.
    for (let from = first, to; from <= last; from = to + 1) {
      to = Math.min(from & 1023 || last - from < 1023 ? from | 1023 : ((last + 1) & ~1023) - 1, last);
      choices.push(
        bare(span(0xd7c0 + (from >> 10), 0xd7c0 + (to >> 10)) + span(0xdc00 | (from & 1023), 0xdc00 | (to & 1023))),
      );
    }
  }
  return inChoice(choices);
}
