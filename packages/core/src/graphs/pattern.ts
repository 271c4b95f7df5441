import { ANY_TEXT, listExpr, nodesOf, type Expr } from '../syntax/expr.js';
import { AT_END, AT_START, withoutOuterAnchors } from '../syntax/assertions.js';
import { chars } from '../chars/char-set.js';
import { eliminateStates } from './eliminate.js';
import { explore } from './graph.js';
import { minimize } from './minimize.js';
import { bare, inChoice, inSequence, oneOfSet, repeated, tooLarge, type Source } from '../syntax/source.js';

/** An anchored native pattern for a tree. What regex syntax cannot say directly goes through its automaton. */
export function patternOf(root: Expr, maxStates: number): RegExp {
  const known = [0, 1, 2, 3].map(() => new Map<Expr, Source>());

  /** `first` and `last` say that the part is known to start or end where the whole text does. */
  function print(expr: Expr, first: boolean, last: boolean): Source {
    const printed = known[Number(first) + 2 * Number(last)]!;
    if (!printed.has(expr)) {
      printed.set(expr, direct(expr, first, last) ?? eliminateStates(minimize(explore(expr, maxStates, true))));
    }
    return printed.get(expr)!;
  }

  /** Regex syntax has no "and", "not" or inner scope, but lookaheads can stand in for them at the end of the text. */
  function direct(expr: Expr, first: boolean, last: boolean): Source | undefined {
    const toEnd = (sign: string, part: Expr): Source =>
      bare(`(?${sign}${inSequence([print(part, first, true), bare('$')]).text})`);
    switch (expr.kind) {
      case 'set':
        return oneOfSet(expr.set);
      case 'behind':
        return bare(`(?<=${oneOfSet(expr.set).text})`);
      case 'ahead':
        if (expr === AT_START || expr === AT_END) return bare(expr === AT_END ? '$' : '^');
        return bare(`(?${expr.negated ? '!' : '='}${print(expr.body, false, false).text})`);
      case 'seq':
        return inSequence(
          expr.parts.map((part, i) => print(part, first && i === 0, last && i === expr.parts.length - 1)),
        );
      case 'or':
        return inChoice(expr.parts.map((part) => print(part, first, last)));
      case 'loop':
        return repeated(print(expr.body, first && expr.max === 1, last && expr.max === 1), expr.min, expr.max);
      case 'and': {
        const [body = ANY_TEXT, ...others] = expr.parts;
        if (!last && others.length > 0) return undefined;
        return inSequence([...others.map((part) => toEnd('=', part)), print(body, first, last)]);
      }
      case 'not':
        return last ? inSequence([toEnd('!', expr.body), print(ANY_TEXT, false, false)]) : undefined;
      case 'scope': {
        const body = listExpr('seq', withoutOuterAnchors(expr.body));
        const looksAround = [...nodesOf(body)].some(({ kind }) => kind === 'ahead' || kind === 'behind');
        return looksAround && !(first && last) ? undefined : print(body, first, last);
      }
      case 'machine': {
        const words = expr.machine.words?.map((word) => inSequence(Array.from(word, (char) => oneOfSet(chars(char)))));
        return words && inChoice(words);
      }
      case 'tag':
        return print(expr.body, first, last);
    }
  }

  const { text } = inSequence([bare('^'), print(root, true, true), bare('$')]);
  try {
    const native = new RegExp(text, 'u');
    // The engine compiles on first use, and only then finds a pattern too large. From index 1, `^` fails at once.
    Object.assign(new RegExp(text, 'uy'), { lastIndex: 1 }).test('ĀĀ');
    return native;
  } catch {
    throw tooLarge();
  }
}
