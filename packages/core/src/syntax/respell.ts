import { ANY, type CharSet } from '../chars/char-set.js';
import { printUnits } from '../chars/ranges.js';
import { printPattern, unrolled, type Spelling } from './print.js';
import { bare, oneOfSet, type Source } from './source.js';
import { NONE_AFTER, NONE_BEFORE, ON_ONE_SIDE, type Syntax } from './tree.js';

/**
 * The source of a regexp's tree, groups included, in the oldest syntax that can say it. It needs `u` if the tree is
 * in Unicode mode, and no other flag. Throws for a backreference or a property of strings.
 */
export function respell({ root, names, unicode }: Syntax): string {
  const atom = (text: string): Source => ({ text, kind: 'atom' });
  const member = (set: CharSet): Source => (unicode ? oneOfSet(set) : atom(printUnits(set.bounds)));

  function edge(set: CharSet, holds: number): string {
    if (holds === NONE_BEFORE) return `(?<=^|${member(set.negate()).text})`;
    if (holds === NONE_AFTER) return `(?=$|${member(set.negate()).text})`;
    // Under `iu` there are two more word characters than plain `\b` knows.
    if (set.bounds.at(-1)! < 128) return holds === ON_ONE_SIDE ? '\\b' : '\\B';
    const { text } = member(set);
    const [afterWord, afterOther] = holds === ON_ONE_SIDE ? '!=' : '=!';
    return `(?:(?<=${text})(?${afterWord!}${text})|(?<!${text})(?${afterOther!}${text}))`;
  }

  const spell: Spelling = (node, print) => {
    if (node.kind === 'set') return member(node.set);
    if (node.kind === 'edge' && node.set !== ANY) return bare(edge(node.set, node.holds));
    if (node.kind !== 'capture') return unrolled(node, print);
    const name = names[node.group - 1];
    return atom(`(${name === undefined ? '' : `?<${name}>`}${print(node.body).text})`);
  };
  return printPattern(root, spell);
}
