// A plan is plain data, so it can be cached, and applying one needs no parser.

/** A regexp that has no proof. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly source: string | undefined;
  readonly flags: string | undefined;
  /** `dynamic` is decided when it runs. The last two stay native. */
  readonly action: 'swapped' | 'dynamic' | 'backreference' | 'too-large';
  readonly beginsStatement: boolean;
  /** An expression that, if it is a string, shows that the regexp goes only to a built-in method and is then dropped. */
  readonly receiver: string | undefined;
}

/** What the guard has to do to a file. */
export interface Plan {
  readonly changes: readonly Change[];
  /** Why the file could not be parsed. */
  readonly failure?: string;
  /** Where a statement can go before all others. */
  readonly top?: number;
  /** Whether it may read `RegExp.$1` or its like. */
  readonly readsStatics?: boolean;
  /** What its `import` and `export` statements name. */
  readonly imports?: readonly string[];
  readonly isCommonJs?: boolean;
}

/** The name stands alone, since some code has a `globalThis` of its own. */
const IS_LOADED = 'typeof __heddle=="object"';

/** A text to add at an offset. */
export type Insertion = readonly [offset: number, text: string];

/**
 * What to add to the code, in order. Each regexp is made as before, and then passed through a global function. A
 * function that is sent elsewhere as text, such as to a page, finds no guard there and still works.
 *
 * @param prelude - A statement that loads the guard, if nothing else does.
 */
export function insertionsOf({ changes, readsStatics, top }: Plan, prelude = ''): Insertion[] {
  const wraps = changes
    .filter(({ action }) => action === 'swapped' || action === 'dynamic')
    .flatMap(({ start, end, beginsStatement, receiver }): Insertion[] => [
      // After a line with no semicolon, a bracket would make a call.
      [start, `${beginsStatement ? '0,' : ''}((${IS_LOADED}?__heddle.guard:Object)(`],
      [end, receiver ? `,${receiver}))` : '))'],
    ]);
  if (wraps.length === 0 && !readsStatics) return [];
  const first = prelude + (readsStatics ? `${IS_LOADED}&&__heddle.keepStatics();` : '');
  return [...(first ? [[top!, `;${first}`] as const] : []), ...wraps].sort((a, b) => a[0] - b[0]);
}

/** The code with the insertions made. */
export function insertInto(code: string, insertions: readonly Insertion[]): string {
  return (
    insertions.map(([offset, text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, offset) + text).join('') +
    code.slice(insertions.at(-1)?.[0])
  );
}
