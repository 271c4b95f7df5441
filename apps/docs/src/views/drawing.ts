import { element } from '../dom.js';

/** Graphviz measures in points. */
const PIXELS_PER_POINT = 4 / 3;

function sizeOf(svg: string): [width: number, height: number] {
  const [, width, height] = /width="(\d+)pt" height="(\d+)pt"/.exec(svg)!;
  return [PIXELS_PER_POINT * Number(width), PIXELS_PER_POINT * Number(height)];
}

/** Of the drawings of one automaton, shows the one that is largest when all of it is in view. */
export function drawingView(drawings: readonly string[], panel: HTMLElement): Node[] {
  const scaleOf = (svg: string): number =>
    Math.min(0.85, panel.clientWidth / sizeOf(svg)[0], (0.8 * innerHeight) / sizeOf(svg)[1]);
  const svg = drawings.reduce((best, other) => (scaleOf(other) > scaleOf(best) ? other : best));
  // As an image, the SVG can run nothing and fetch nothing, whatever its labels hold.
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = element('img', { src, alt: 'The minimal automaton of the rule', width: 0.85 * sizeOf(svg)[0] });
  const canvas = element('div', { className: 'canvas', tabIndex: 0, role: 'group', ariaLabel: 'Drawing' }, image);
  const zoom = element('button', { hidden: scaleOf(svg) > 0.7 }, 'Zoom in');
  zoom.onclick = () => (zoom.textContent = canvas.classList.toggle('zoomed') ? 'Fit to view' : 'Zoom in');
  const note = element('p', { className: 'note' }, 'Each character follows an arrow. A match ends on a double circle.');
  return [canvas, element('div', { className: 'toolbar' }, note, zoom)];
}
