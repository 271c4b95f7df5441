import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser/lib/esm/main.js';

/** The first fault in text that is not JSON, since the runtime does not always say where. Places count from 0. */
export function faultInJson(text: string): { cause: string; offset: number; line: number; column: number } {
  let fault: ReturnType<typeof faultInJson> | undefined;
  const onError = (code: ParseErrorCode, offset: number, _length: number, line: number, column: number): void => {
    fault ??= {
      cause: printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
      offset,
      line,
      column,
    };
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    fault ??= { cause: 'it nests too deeply', offset: 0, line: 0, column: 0 };
  }
  return fault ?? { cause: 'a character that JSON does not allow', offset: 0, line: 0, column: 0 };
}
