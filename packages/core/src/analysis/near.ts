import { machineExpr } from '../syntax/expr.js';
import { expectCount, expectString } from '../errors/arguments.js';
import { factOf } from '../messages/issue.js';
import { ExprRule, type Rule } from '../rules/rule.js';

/**
 * Every string within an edit distance of a word.
 *
 * @example
 * near('color', 1).test('colour'); // => true
 * finder(near('needle', 1)).find('a nedle here').text; // => 'nedle'
 */
export function near(word: string, maxEdits: number): Rule {
  expectString(word, 'word');
  expectCount(maxEdits, 'maxEdits');
  const codes = Array.from(word, (char) => char.codePointAt(0)!);

  // A state is the part of a row of the distance table that is within reach: its first column, then its values.
  const write = (first: number, row: number[]): string | undefined => {
    const from = row.findIndex((edits) => edits <= maxEdits);
    const kept = row.slice(from, row.findLastIndex((edits) => edits <= maxEdits) + 1);
    return from < 0 ? undefined : [first + from, ...kept.map((edits) => Math.min(edits, maxEdits + 1))].join();
  };
  const read = (state: unknown) => (state as string).split(',').map(Number) as [first: number, ...row: number[]];

  const expr = machineExpr({
    codes: new Set(codes),
    trimmed: true,
    start: write(
      0,
      Array.from({ length: Math.min(maxEdits, codes.length) + 1 }, (_, i) => i),
    )!,
    next(state, code) {
      const [first, ...above] = read(state);
      const row: number[] = [];
      for (let i = 0; i <= above.length && first + i <= codes.length; i++) {
        const replaced = (above[i - 1] ?? Infinity) + (codes[first + i - 1] === code ? 0 : 1);
        row.push(Math.min(replaced, (above[i] ?? Infinity) + 1, (row[i - 1] ?? Infinity) + 1));
      }
      return write(first, row);
    },
    accepts(state) {
      const [first, ...row] = read(state);
      return first + row.length > codes.length;
    },
  });
  return new ExprRule(expr, { call: ['near', word, maxEdits], demand: () => factOf('near', { word, maxEdits }) });
}
