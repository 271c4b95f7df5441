import { element, scrolling } from '../dom.js';
import type { Chart, Point } from '../jobs/diagnosis.js';

const [WIDTH, HEIGHT, MARGIN] = [340, 190, 22];
const LINES = { backtracker: 'a plain backtracker', heddle: 'Heddle' };
const KINDS = ['backtracker', 'heddle'] as const;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

const grouped = (count: number): string => count.toLocaleString('en');

function plotOf(points: readonly Point[]): Node[] {
  const last = points.at(-1)!;
  const most = Math.max(...points.flatMap((point) => KINDS.map((kind) => point[kind])).filter(Number.isFinite), 1);
  const x = (length: number): number => 2 + ((WIDTH - 4) * length) / last.length;
  // A count past the limit leaves the plot at its top.
  const y = (steps: number): number => HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * Math.min(steps / most, 4);
  const captions = KINDS.map(
    (kind) => `${LINES[kind]}: ${last[kind] < Infinity ? `${grouped(last[kind])} steps` : 'too many steps to count'}`,
  );
  const plot = shape(
    'svg',
    {
      class: 'plot',
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: 'img',
      'aria-label': 'Steps against the length of the text',
    },
    shape('path', { class: 'axis', d: `M2 ${MARGIN}V${y(0)}H${WIDTH}` }),
    shape('text', { x: 0, y: MARGIN - 8 }, `${grouped(most)} steps`),
    shape('text', { x: 0, y: HEIGHT - 6 }, '0'),
    shape('text', { x: WIDTH, y: HEIGHT - 6, 'text-anchor': 'end' }, `${grouped(last.length)} characters`),
    ...KINDS.map((kind) =>
      shape('polyline', {
        class: kind,
        points: points.map((point) => `${x(point.length)},${y(point[kind])}`).join(' '),
      }),
    ),
  );
  return [
    plot,
    element('ul', { className: 'legend' }, ...KINDS.map((kind, i) => element('li', { className: kind }, captions[i]!))),
  ];
}

/** The verdict, the part at fault, and the plot. */
export function diagnosisView({ pattern, diagnosis, points }: Chart): Node[] {
  const say = (verdict: string, more: string): Node => element('p', {}, element('strong', {}, verdict), ` ${more}`);
  if (diagnosis.verdict !== 'slow') {
    const verdict =
      diagnosis.verdict === 'linear'
        ? say('No.', 'It is proved to take linear time on any text.')
        : say('Unknown.', 'There is no proof, and no slow text was found.');
    return [
      verdict,
      element('p', { className: 'note' }, 'The plot is for your text, cut short or repeated.'),
      ...plotOf(points),
    ];
  }
  const { growth, span, example, fix } = diagnosis;
  const pieces = example.parts.flatMap(({ prefix, repeat }) => [
    prefix && JSON.stringify(prefix),
    `${JSON.stringify(repeat)}.repeat(n)`,
  ]);
  const code = [...pieces, example.suffix && JSON.stringify(example.suffix)].filter(Boolean).join(' + ');
  return [
    say('Yes.', `It takes ${growth} time, because of the marked part.`),
    scrolling(
      'The part at fault',
      'text',
      pattern.slice(0, span[0]),
      element('mark', { className: 'fault' }, pattern.slice(...span)),
      pattern.slice(span[1]),
    ),
    element('p', {}, 'A slow text is ', element('code', {}, code), '.'),
    ...(fix === undefined
      ? []
      : [element('p', {}, 'This finds the same matches in linear time:'), scrolling('The fix', 'text', fix)]),
    ...plotOf(points),
  ];
}
