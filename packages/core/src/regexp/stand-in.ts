const FLAGS = 'dgimsuvy';
const FLAG_NAMES = ['hasIndices', 'global', 'ignoreCase', 'multiline', 'dotAll', 'unicode', 'unicodeSets', 'sticky'];

/**
 * `RegExp` as a base class that also takes syntax which is newer than the runtime. It then makes a plain object with
 * the same properties, so that `new RegExp` of it throws, rather than copying some other pattern.
 */
export class AnyRegExp extends RegExp {
  constructor(source: string, flags: string) {
    try {
      super(source, flags);
    } catch {
      return standIn(new.target.prototype, source, flags);
    }
  }
}

function standIn(prototype: RegExp, source: string, flags: string): RegExp {
  const regexp = Object.create(prototype, {
    source: { value: escapeSource(source) },
    lastIndex: { value: 0, writable: true },
    [Symbol.toStringTag]: { value: 'RegExp' },
  }) as RegExp;
  FLAG_NAMES.forEach((name, i) => Object.defineProperty(regexp, name, { value: flags.includes(FLAGS[i]!) }));
  return regexp;
}

/** The pattern as it would stand between slashes. */
function escapeSource(source: string): string {
  let inClass = false;
  return source.replace(/\\?[\n\r\u2028\u2029]|\\[^]|[[\]/]/g, (token) => {
    const lineBreak = '\n\r\u2028\u2029'.indexOf(token.slice(-1));
    if (lineBreak >= 0) return ['\\n', '\\r', '\\u2028', '\\u2029'][lineBreak]!;
    if (token === '[' || token === ']') inClass = token === '[';
    return token === '/' && !inClass ? '\\/' : token;
  });
}
