import { HeddleError, toDot, type Rule } from '@heddle/core';

const MAX_EDGES = 250;
const MAX_LABEL = 24;
const MEMBER = /\\u\{[\da-f]+\}|\\x[\da-f]{2}|\\[^]|[^]/giu;
const NAMES: Partial<Record<string, string>> = {
  ' ': '␣',
  '.': 'dot',
  ',': 'comma',
  '\\t': 'tab',
  '\\n': '↵',
  '\\r': 'CR',
};

function nameOf(member: string): string {
  const code = /^\\[ux]\{?(\w+)/.exec(member)?.[1];
  return code ? `U+${code.toUpperCase().padStart(4, '0')}` : (NAMES[member] ?? member.replace(/^\\(?=.)/, ''));
}

/** A class in plainer terms: `0–9 a–f`, `not /`, `any`. */
function readable(label: string): string {
  if (label === '[\\s\\S]') return 'any';
  const [, negated, inside] = /^\[(\^?)(.+)\]$/su.exec(label) ?? [];
  if (inside === undefined) return NAMES[label] ?? label;
  const members = (inside.match(MEMBER) ?? []).map((member) => (member === '-' ? '–' : nameOf(member)));
  const chars = [...`${negated ? 'not ' : ''}${members.join(' ').replaceAll(' – ', '–')}`];
  return chars.length > MAX_LABEL ? `${chars.slice(0, MAX_LABEL).join('').replace(/ \S*$/, '')} …` : chars.join('');
}

function relabel(_: string, quoted: string): string {
  const label = readable(quoted.replace(/\\(.)/g, '$1').replaceAll('&amp;', '&'));
  // Graphviz reads escapes and entities even in a quoted label.
  return `label=" ${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')} "`;
}

/** A rule's automaton as SVG, drawn both across and down, since only the page knows which fits. */
export async function draw(rule: Rule): Promise<string[]> {
  const dot = toDot(rule);
  const edges = dot.split('[label=').length - 1;
  if (edges > MAX_EDGES) throw new HeddleError('LIMIT', `With ${edges} transitions, it is too large to draw.`);
  const viz = await (await import('@viz-js/viz')).instance();
  const graph = dot.replace(/label="((?:[^"\\]|\\.)*)"/g, relabel).replace('shape=point', '$&, width=0.08');
  return ['LR', 'TB'].map((direction) =>
    viz.renderString(graph.replace('rankdir=LR', `rankdir=${direction}`), {
      format: 'svg',
      graphAttributes: { bgcolor: 'transparent', ranksep: 0.12, nodesep: 0.2 },
      nodeAttributes: {
        fontname: 'Helvetica',
        fontsize: 11,
        margin: 0.01,
        color: '#3843a5',
        style: 'filled',
        fillcolor: '#e8eaf8',
        width: 0.2,
      },
      edgeAttributes: { fontname: 'Helvetica', fontsize: 15, color: '#6f7184', arrowsize: 0.6 },
    }),
  );
}
