import { parse as parseAnyDialect, type ParserPlugin } from '@babel/parser';
import type { Scope } from 'eslint';
import { analyze } from 'eslint-scope';
import type { Program } from 'estree';
import { parse as parseStandard } from 'meriyah';
import type { Script } from './script.js';
import { childKeysOf } from './syntax.js';

type Parsed = Pick<Script, 'program' | 'comments'>;

/** The dialects that a file may be in, by its name, the likeliest first. */
function dialectsOf(file: string): ParserPlugin[][] {
  const typed = (...more: ParserPlugin[]): ParserPlugin[][] => [
    [['typescript', { dts: /\.d\.[cm]?ts$/.test(file) }], 'decorators-legacy', ...more],
    ['typescript', 'decorators', ...more],
  ];
  if (/\.[cm]?ts$/.test(file)) return typed();
  return file.endsWith('.tsx')
    ? typed('jsx')
    : [['jsx', 'decorators'], ['jsx', 'flow', 'decorators-legacy'], ...typed()];
}

/** Nearly all installed code is standard JavaScript, which meriyah reads several times as fast as Babel, in less memory. */
function parseQuickly(code: string, file: string): Parsed | undefined {
  if (/\.[cm]?tsx?$/.test(file)) return undefined;
  for (const sourceType of ['commonjs', 'module'] as const) {
    const comments: Script['comments'][number][] = [];
    const onComment = (_: unknown, value: string, start: number, end: number): void => {
      comments.push({ value, range: [start, end] });
    };
    try {
      const options = { sourceType, ranges: { range: true }, webcompat: true, validateRegex: false, onComment };
      return { program: parseStandard(code, options) as Program, comments };
    } catch {
      // Babel knows more dialects, and words the error.
    }
  }
  return undefined;
}

function parseThoroughly(code: string, file: string): Parsed {
  let firstError: unknown;
  for (const dialect of dialectsOf(file)) {
    try {
      const { program, comments } = parseAnyDialect(code, {
        plugins: [
          ['estree', { classFeatures: true }],
          ...dialect,
          'decoratorAutoAccessors',
          'deprecatedImportAssert',
          'sourcePhaseImports',
          'deferredImportEvaluation',
        ],
        sourceType: 'unambiguous',
        ranges: true,
        attachComment: false,
        // What breaks only a rule of scope or of strict mode still has a tree.
        errorRecovery: true,
        allowReturnOutsideFunction: true,
      });
      return {
        program: program as unknown as Program,
        comments: (comments ?? []).map(({ value, start, end }) => ({ value, range: [start!, end!] })),
      };
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

/** A script or a module. It throws a `SyntaxError` that ends in the line and column. */
export function parseScript(code: string, file: string): Script {
  const { program, comments } = parseQuickly(code, file) ?? parseThoroughly(code, file);
  // As a module, a file has no variable that is left to be resolved at run time.
  const options = { ecmaVersion: 2026, sourceType: 'module', ignoreEval: true, fallback: childKeysOf } as const;
  return { code, program, comments, analyzeScopes: () => analyze(program, options).scopes as unknown as Scope.Scope[] };
}
