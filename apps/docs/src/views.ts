import type { Relation } from '@heddle/core';
import { element } from './dom.js';
import type { JobName, ResultOf, Verdict } from './jobs.js';

const MAX_SHOWN = 120;
/** How much of the value is shown on each side of the failing place. */
const CONTEXT = 40;

const MEANINGS: Record<Verdict['status'] | Relation, string> = {
  match: 'The value is valid.',
  partial: 'Not yet, but more typing can make it valid.',
  dead: 'No more typing can make it valid.',
  fails: 'The value is not valid.',
  equal: 'They match exactly the same strings.',
  subset: 'The second matches all that the first does, and more.',
  superset: 'The first matches all that the second does, and more.',
  overlap: 'They share some strings, and each has its own.',
  disjoint: 'No string matches both.',
};

/** A text cut to a readable length, with its invisible characters spelt out. */
function visible(text: string): string {
  const head = [...text.slice(0, 2 * MAX_SHOWN)].slice(0, MAX_SHOWN).join('');
  const spelt = head.replace(/(?! )[\p{C}\p{Z}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
  return head.length < text.length ? `${spelt}…` : spelt;
}

function headline(word: keyof typeof MEANINGS): Node {
  return element(
    'p',
    {},
    element('span', { className: `badge ${word === 'fails' ? 'dead' : word}` }, word),
    ' ',
    MEANINGS[word],
  );
}

/** A list of terms and what they are. Those with nothing to show are left out. */
function facts(rows: Record<string, Node | undefined>): Node {
  const cells = Object.entries(rows).flatMap(([term, node]) =>
    node ? [element('dt', {}, term), element('dd', {}, node)] : [],
  );
  return element('dl', {}, ...cells);
}

/** Buttons that put their text in the value field. */
function samples(texts: readonly (string | undefined)[]): Node | undefined {
  const buttons = texts.flatMap((value) =>
    value === undefined
      ? []
      : element(
          'button',
          { className: 'sample', value, title: 'Try this value' },
          visible(value.replace(/^ | $/g, '␣')) || element('em', {}, 'empty'),
        ),
  );
  return buttons.length > 0 ? element('div', { className: 'chips' }, ...buttons) : undefined;
}

function marked(value: string, index: number): Node {
  const [char = ''] = value.slice(index, index + 2);
  const before = [...value.slice(Math.max(index - 2 * CONTEXT, 0), index)].slice(-CONTEXT).join('');
  const mark = element('mark', {}, visible(char) || ' ');
  return element(
    'code',
    {},
    before.length < index ? '…' : '',
    visible(before),
    mark,
    visible(value.slice(index + char.length)),
  );
}

function describeCount(count: bigint | number): string {
  if (count === Infinity) return 'Endlessly many strings';
  const digits = String(count);
  if (digits.length <= 15) return `${count.toLocaleString('en')} ${digits === '1' ? 'string' : 'strings'}`;
  const power = String(digits.length - 1).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));
  return `About ${digits.charAt(0)}.${digits.slice(1, 3)} × 10${power} strings`;
}

/** What a panel shows for its result, given the value that was tried. */
export type View<Name extends JobName> = (result: ResultOf<Name>, value: string) => Node[];

/** The view of each panel. */
export const VIEWS: { [Name in JobName]: View<Name> } = {
  verdict: ({ status, issues, next }, value) => [
    headline(status),
    facts({
      Place: issues[0] && status !== 'partial' ? marked(value, issues[0].index) : undefined,
      Why: issues[0] && element('div', {}, ...issues.slice(0, 20).map(({ message }) => element('p', {}, message))),
      [status === 'dead' ? 'Expected' : 'Next']:
        next === undefined
          ? next
          : next === '[]'
            ? new Text('nothing more')
            : element('code', {}, next === '[\\s\\S]' ? 'anything' : visible(next)),
    }),
  ],

  survey: ({ count, shortest, first, random }) => [
    element('p', { className: 'count' }, describeCount(count)),
    facts({ Shortest: samples([shortest]), 'In order': samples(first), 'At random': samples(random) }),
  ],

  // As an image, the SVG can run nothing and fetch nothing, whatever its labels hold.
  drawing(svg) {
    const src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    const image = element('img', { src, alt: 'The minimal automaton of the rule' });
    const width = Number(/width="(\d+)/.exec(svg)![1]);
    Object.assign(image.style, { minWidth: `${0.6 * width}pt`, maxWidth: `${1.1 * width}pt` });
    image.onload = () => {
      URL.revokeObjectURL(src);
    };
    return [
      element('div', { className: 'canvas', tabIndex: 0, role: 'group', ariaLabel: 'Drawing' }, image),
      element('p', { className: 'note' }, 'Each character follows an arrow. A match ends on a double circle.'),
    ];
  },

  comparison: ({ relation, both, onlyA, onlyB }) => [
    headline(relation),
    facts({ Both: samples([both]), 'First only': samples([onlyA]), 'Second only': samples([onlyB]) }),
  ],
};
