import { compressText, decompressText } from '@heddle/compression';

const KINDS = ['regex', 'glob', 'spec'] as const;
/** A link may come from anyone, so what it unpacks to is bounded. */
const MAX_SHARED = 200_000;

/** A rule as it is typed. */
export interface Draft {
  readonly kind: (typeof KINDS)[number];
  readonly source: string;
  readonly ignoreCase: boolean;
}

/** Everything that the user has entered. */
export interface State {
  readonly a: Draft;
  readonly b: Draft;
  readonly value: string;
}

/** The state as the fragment of a link, or `undefined` if it is too long. People keep links, so only add to the end. */
export function toFragment({ a, b, value }: State): string | undefined {
  const json = JSON.stringify([value, ...[a, b].map(({ kind, source, ignoreCase }) => [kind, source, ignoreCase])]);
  return json.length > MAX_SHARED ? undefined : compressText(json);
}

function draftOf([name, source, ignoreCase]: unknown[]): Draft | undefined {
  const kind = KINDS.find((known) => known === name);
  return kind && typeof source === 'string' ? { kind, source, ignoreCase: ignoreCase === true } : undefined;
}

/** The state in a link's fragment, or `undefined` if that is damaged. */
export function fromFragment(fragment: string): State | undefined {
  try {
    const [value, ...drafts] = JSON.parse(decompressText(fragment, { maxLength: MAX_SHARED })) as [
      unknown,
      ...unknown[][],
    ];
    const [a, b] = drafts.slice(0, 2).map(draftOf);
    return a && b && typeof value === 'string' ? { a, b, value } : undefined;
  } catch {
    return undefined;
  }
}
