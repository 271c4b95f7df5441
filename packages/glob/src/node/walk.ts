import { planOf, type Plan, type WalkOptions } from './options.js';
import { ReadAhead } from './read-ahead.js';
import { runNow } from './requests.js';
import { Tour } from './tour.js';

/**
 * The files under a directory, as relative paths with `/`, depth first and sorted by name. Folders in which nothing
 * can match are not read, and nothing more is read once the caller stops.
 *
 * @example
 * const paths = [];
 * for await (const path of walk('examples', { glob: 'bad-*.txt' })) paths.push(path);
 * paths; // => ['bad-codes.txt']
 */
export function walk(root: string, options: WalkOptions = {}): AsyncIterableIterator<string> {
  return paths(planOf(root, options));
}

/**
 * `walk`, blocking.
 *
 * @example
 * [...walkSync('examples', { glob: 'luhn*', directories: true })]; // => ['luhn-plugin/']
 */
export function walkSync(root: string, options: WalkOptions = {}): IterableIterator<string> {
  return pathsNow(planOf(root, options));
}

async function* paths(plan: Plan): AsyncGenerator<string> {
  const [tour, ahead] = [new Tour(plan), new ReadAhead()];
  try {
    for (let next; (next = tour.next()) !== undefined;) {
      if (typeof next === 'string') {
        yield next;
      } else {
        const items = ahead.itemsOf(next);
        tour.enter(Array.isArray(items) ? items : await items);
      }
    }
  } finally {
    ahead.stop();
  }
}

function* pathsNow(plan: Plan): Generator<string> {
  const tour = new Tour(plan);
  for (let next; (next = tour.next()) !== undefined;) {
    if (typeof next === 'string') yield next;
    else tour.enter(runNow(next.read()));
  }
}
