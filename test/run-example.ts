import { runInThisContext } from 'node:vm';
import ts from 'typescript';
import { expect } from 'vitest';
import * as codec from '@heddle/codec';
import * as compression from '@heddle/compression';
import * as core from '@heddle/core';
import * as coreNode from '@heddle/core/node';
import * as formats from '@heddle/formats';
import * as languages from '@heddle/formats/languages';
import * as glob from '@heddle/glob';
import * as globNode from '@heddle/glob/node';
import * as guard from '@heddle/guard';
import * as guardNode from '@heddle/guard/node';
import * as numeric from '@heddle/numeric';
import * as tables from '@heddle/tables';
import * as unicode from '@heddle/unicode';

/** Every public entry, by the name after `@heddle/`. */
export const ENTRIES = {
  core,
  'core/node': coreNode,
  unicode,
  numeric,
  formats,
  'formats/languages': languages,
  tables,
  glob,
  'glob/node': globNode,
  guard,
  'guard/node': guardNode,
  codec,
  compression,
};

const checks = {
  shows: (actual, shown, source) => expect(actual, source).toEqual(shown),
  throws: (action, kind, source) =>
    expect(action, source).toThrow(kind === 'TypeError' ? TypeError : expect.objectContaining({ code: kind })),
  imports(specifier, names) {
    const entry = ENTRIES[specifier.replace(/^@?heddle\//, '')];
    expect(Object.keys(entry)).toEqual(expect.arrayContaining(names));
    return entry;
  },
};

/**
 * Runs an example, checks each `// => value` and `// throws CODE`, and gives how many there were. An example with
 * imports has only those; one without has every export.
 */
export async function runExample(code) {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  let claims = 0;
  const lines = statements.map((statement) => {
    if (ts.isImportDeclaration(statement)) {
      const names = statement.importClause.namedBindings.elements.map(({ name }) => name.text);
      return `const { ${names} } = $.imports(${statement.moduleSpecifier.getText()}, ${JSON.stringify(names)});`;
    }
    const [, kind, shown] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!kind) return statement.getText();
    claims++;
    const source = statement.expression.getText();
    const call = kind === '=>' ? `shows((${source}), (${shown})` : `throws(() => (${source}), '${shown}'`;
    return `$.${call}, ${JSON.stringify(source)});`;
  });
  expect(claims, 'a result that is shown but belongs to no statement').toBe(
    code.split(/\/\/ (?:=>|throws) /).length - 1,
  );
  const scope = statements.some(ts.isImportDeclaration) ? {} : Object.assign({}, ...Object.values(ENTRIES));
  await runInThisContext(`async ($, { ${Object.keys(scope)} }) => { {\n${lines.join('\n')}\n} }`)(checks, scope);
  return claims;
}
