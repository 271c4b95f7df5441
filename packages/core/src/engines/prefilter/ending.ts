import type { AnyTree } from '../../syntax/any-tree.js';

/** How many of the last characters are looked at. */
const PLACES = 3;
/** Trees share their parts, so the walk is bounded. */
const MAX_VISITS = 500;

/**
 * What may stand at the end of a match, the last place first. Each number has the bit `unit % 32` of every UTF-16
 * unit that may. Most texts that a pattern such as `*.ts` refuses can be refused by that, without being read.
 */
export function endingOf(root: AnyTree): number[] {
  const masks = Array<number>(PLACES).fill(0);
  let visits = 0;

  /** Takes the places at which a match of `expr` may end, as bits, and gives those at which it may start. */
  function mark(places: number, expr: AnyTree): number {
    if (places === 0) return 0;
    if (++visits < MAX_VISITS) {
      if (expr.kind === 'seq') return expr.parts.reduceRight(mark, places);
      if (expr.kind === 'or') return expr.parts.reduce((all, part) => all | mark(places, part), 0);
      if (expr.kind === 'and' && expr.parts[0]) return mark(places, expr.parts[0]);
      if (expr.kind === 'scope') return mark(places, expr.body);
      if (expr.kind === 'ahead') return places;
      if (expr.kind === 'set' && !expr.set.lazy && expr.set.size < 9 && expr.set.bounds.at(-1)! < 0xd800) {
        for (const char of expr.set)
          masks.forEach((_, place) => (masks[place]! |= ((places >> place) & 1) << char.charCodeAt(0)));
        return (places << 1) % (1 << PLACES);
      }
    }
    masks.fill(-1, 31 - Math.clz32(places & -places));
    return 0;
  }

  mark(1, root);
  return masks.filter((_, place) => masks.slice(place).some((mask) => mask !== -1));
}
