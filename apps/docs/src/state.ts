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

/** A search as it is typed. */
export interface Query {
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
  readonly replacement: string;
}

/** Everything that the user has entered. */
export interface State {
  readonly mode: 'check' | 'search' | 'table';
  readonly a: Draft;
  readonly b: Draft;
  readonly value: string;
  readonly query: Query;
  /** The spec of the form that judges the table. */
  readonly form: string;
  /** A file, or the text that was pasted. It is never put in a link. */
  readonly table: File | string;
}

/** The state as the fragment of a link, or `undefined` if it is too long. People keep links, so only add to the end. */
export function toFragment({ mode, a, b, value, query, form }: State): string | undefined {
  const drafts = [a, b].map(({ kind, source, ignoreCase }) => [kind, source, ignoreCase]);
  const search = mode === 'search' ? [[query.pattern, query.flags, query.text, query.replacement]] : [];
  const json = JSON.stringify([value, ...drafts, ...search, ...(mode === 'table' ? [null, [form]] : [])]);
  return json.length > MAX_SHARED ? undefined : compressText(json);
}

function queryOf(parts: unknown[]): Query | undefined {
  if (parts.length < 4 || !parts.every((part) => typeof part === 'string')) return undefined;
  const [pattern, flags, text, replacement] = parts as [string, string, string, string];
  return { pattern, flags, text, replacement };
}

function draftOf([name, source, ignoreCase]: unknown[]): Draft | undefined {
  const kind = KINDS.find((known) => known === name);
  return kind && typeof source === 'string' ? { kind, source, ignoreCase: ignoreCase === true } : undefined;
}

/** The state in a link's fragment, or `undefined` if that is damaged. */
export function fromFragment(fragment: string): Partial<State> | undefined {
  try {
    const [value, ...drafts] = JSON.parse(decompressText(fragment, { maxLength: MAX_SHARED })) as [
      unknown,
      ...unknown[][],
    ];
    const [a, b] = drafts.slice(0, 2).map(draftOf);
    if (!a || !b || typeof value !== 'string') return undefined;
    const [form] = drafts[3] ?? [];
    if (typeof form === 'string') return { mode: 'table', a, b, value, form, table: '' };
    if (!drafts[2]) return { mode: 'check', a, b, value };
    const query = queryOf(drafts[2]);
    return query && { mode: 'search', a, b, value, query };
  } catch {
    return undefined;
  }
}
