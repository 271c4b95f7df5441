import type { CharSet } from '../chars/char-set.js';
import { SURROGATE } from '../chars/named-sets.js';
import { asRule, type Rule } from '../rules/rule.js';
import { graphOf } from '../graphs/graph.js';
import { minimize } from '../graphs/minimize.js';

const MAX_LABEL = 40;

/**
 * The rule's minimal automaton as Graphviz text. The dead state is left out, and long labels are cut short.
 *
 * @example
 * toDot(regex('\\d+')).includes('0 -> 1 [label="[0-9]"]'); // => true
 */
export function toDot(rule: Rule): string {
  const graph = minimize(graphOf(asRule(rule)));
  const lines = ['rankdir=LR', 'node [shape=circle]', 'start [shape=point]'];
  if (graph.length > 0) lines.push('start -> 0');
  graph.forEach(({ accepts, edges }, id) => {
    if (accepts) lines.push(`${id} [shape=doublecircle]`);
    for (const { target, set } of edges) lines.push(`${id} -> ${target} [label="${quote(labelOf(set))}"]`);
  });
  return `digraph rule {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;
}

function labelOf(set: CharSet): string {
  // Graphs leave the surrogates out, which would clutter every negated class.
  const whole = set.hasCode(0xd7ff) && set.hasCode(0xe000) ? set.union(SURROGATE) : set;
  const text = [...whole.toString()];
  if (text.length === 3 && text[1] !== ' ') return text[1]!;
  return text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL).join('')}…]` : text.join('');
}

/** Graphviz reads escapes and HTML entities even in a quoted label. */
function quote(label: string): string {
  return label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
}
