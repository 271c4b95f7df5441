import type { Comparison, Relation } from '@heddle/core';
import { element, visible } from '../dom.js';
import type { Survey, Verdict } from '../jobs/rules.js';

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

/** How a value stands. */
export function verdictView({ status, issues, next }: Verdict, value: string): Node[] {
  return [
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
  ];
}

/** What a rule matches. */
export function surveyView({ count, shortest, first, random }: Survey): Node[] {
  return [
    element('p', { className: 'count' }, describeCount(count)),
    facts({ Shortest: samples([shortest]), 'In order': samples(first), 'At random': samples(random) }),
  ];
}

/** How two rules relate. */
export function comparisonView({ relation, both, onlyA, onlyB }: Comparison): Node[] {
  return [
    headline(relation),
    facts({ Both: samples([both]), 'First only': samples([onlyA]), 'Second only': samples([onlyB]) }),
  ];
}
