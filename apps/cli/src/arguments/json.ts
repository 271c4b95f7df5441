import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { failureAt } from '../terminal/failure.js';

/** Parses JSON, and says where it is broken. The text is never quoted, since a spec may hold a key. */
export function parseJson(text: string, origin: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The runtime does not always say where.
    const faults: string[] = [];
    visit(
      text,
      {
        onError(code, _offset, _length, line, column) {
          const cause = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
          faults.push(`${cause} at line ${line + 1}, column ${column + 1}`);
        },
      },
      { disallowComments: true },
    );
    throw failureAt(`${origin} is not valid JSON`, faults[0] ?? 'it has a character that JSON does not allow');
  }
}
