/** The keys under which a spec has a pattern, and those under which it has plain text to match. */
const PATTERN_KEYS = ['regex', 'source', 'charClass'];
const TEXT_KEYS = ['literal', 'oneOf', 'glob', 'contains', 'startsWith', 'endsWith'];

/** A pattern for a plain text. */
export const escaped = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

/** The patterns and plain texts in a spec, each as a pattern. The spec must have been built, which bounds its depth. */
export function patternsInSpec(spec: unknown, key = ''): string[] {
  if (typeof spec === 'string')
    return PATTERN_KEYS.includes(key) ? [spec] : TEXT_KEYS.includes(key) ? [escaped(spec)] : [];
  if (Array.isArray(spec)) return spec.flatMap((item) => patternsInSpec(item, key));
  return Object.entries(spec ?? {}).flatMap(([name, part]) => patternsInSpec(part, name));
}
