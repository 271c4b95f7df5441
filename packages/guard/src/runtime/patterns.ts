// What the guard remembers of each pattern, so that a safe search costs one look-up. The plans are core's to keep.
import { FLAGS, flagSetOf, nativeSource, prototype } from './built-ins.js';

/** All the patterns are forgotten when they come to about so many bytes. */
const MAX_BYTES = 2 ** 22;
const BYTES = { pattern: 250, perSourceUnit: 2 };

/** A source with its flags. */
export class Pattern {
  readonly flags: string;
  readonly isGlobal: boolean;
  readonly isSticky: boolean;
  readonly isUnicode: boolean;
  /** The longest text that the planner has allowed the runtime, or -1. */
  safeLength = -1;
  hasRun = false;
  hasWarned = false;
  /** The global copy that `split` searches with. */
  splitter: RegExp | undefined;

  /** @param next - Another pattern with the same source. */
  constructor(
    readonly source: string,
    readonly flagSet: number,
    readonly next: Pattern | undefined,
  ) {
    const flags = (this.flags = Array.from(FLAGS, (flag, bit) => ((flagSet >> bit) & 1 ? flag : '')).join(''));
    this.isGlobal = flags.includes('g');
    this.isSticky = flags.includes('y');
    this.isUnicode = flags.includes('u') || flags.includes('v');
  }

  get withoutSticky(): Pattern {
    return this.isSticky ? patternFor(this.source, this.flagSet ^ (1 << FLAGS.indexOf('y'))) : this;
  }
}

const bySource = new Map<string, Pattern>();
let bytes = 0;

/** Makes every pattern a new one again. */
export function forgetPatterns(): void {
  bySource.clear();
  bytes = 0;
}

function patternFor(source: string, flagSet: number): Pattern {
  for (let known = bySource.get(source); known; known = known.next) if (known.flagSet === flagSet) return known;
  if ((bytes += BYTES.pattern + BYTES.perSourceUnit * source.length) > MAX_BYTES) forgetPatterns();
  // A key of an object is interned. So it is compared by address, and keeps alive no text that it was cut from.
  const [interned] = Object.keys({ [source]: 0 }) as [string];
  const pattern = new Pattern(interned, flagSet, bySource.get(interned));
  bySource.set(interned, pattern);
  return pattern;
}

/** The pattern of a regexp from any realm, or `undefined` for any other value. */
export function patternOf(value: unknown): Pattern | undefined {
  try {
    return value === prototype ? undefined : patternFor(nativeSource.call(value), flagSetOf(value as RegExp));
  } catch {
    return undefined;
  }
}
