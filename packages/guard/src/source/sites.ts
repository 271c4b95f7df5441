import { expectString } from '@heddle/core';
import { Constants, type Pattern } from './constants.js';
import { parseScript } from './parse.js';
import { countBelow, locatorOf, type Script } from './script.js';
import { isCall, isRegExpLiteral, walk, type Node } from './syntax.js';
import { isInert, isSplitBy, linearNamesIn, makesRegExp } from './uses.js';
import { Variables } from './variables.js';

/** What a comment says to accept a slow regexp. */
const ACCEPT = 'heddle-accept';
/** A node whose code has none of these holds no site and no enum. */
const SIGNS = /\/(?![/*])|RegExp|source|enum/g;

/** A place in a file that makes a regexp. A call that may make one of several known patterns has a site for each. */
export interface RegExpSite {
  /** A literal, or `RegExp(…)` with or without `new`. */
  readonly kind: 'literal' | 'call';
  /** Offsets into the code. */
  readonly start: number;
  readonly end: number;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** Both are missing if the pattern is known only when the code runs. A regexp for `split` has no `y`, which that ignores. */
  readonly source?: string;
  readonly flags?: string;
  /** Whether it never runs, because it goes straight to `LinearRegExp` or the like, or is read only for its `source`. */
  readonly isInert: boolean;
  /** Whether a comment with `heddle-accept` is on its line, or alone on the line above. */
  readonly isAccepted: boolean;
  /** What that comment says after `heddle-accept:`, which may be nothing. */
  readonly reason?: string;
}

/** The sites of a file in order, each with its node. */
export interface Survey {
  readonly sites: readonly (readonly [RegExpSite, Node])[];
  readonly variables: Variables;
}

/** The reason that is given for each accepted line. A comment that is alone is for the first line after all such comments. */
function acceptedLines({ code, comments }: Script, locate: ReturnType<typeof locatorOf>): Map<number, string> {
  const accepted = new Map<number, string>();
  comments.forEach(({ value, range }, i) => {
    if (!value.includes(ACCEPT)) return;
    const isAlone = ['', '{'].includes(code.slice(range![0] - locate(range![0]).column + 1, range![0]).trim());
    let end = range![1];
    for (let next; isAlone && (next = comments[++i]?.range) && /^\r?\n[ \t]*$/.test(code.slice(end, next[0]));)
      end = next[1];
    // A comment that merely mentions the word gives no reason.
    const rest = value.slice(value.indexOf(ACCEPT) + ACCEPT.length);
    const isMeant = rest.startsWith(':') || value.replace(/^[\s*]+/, '').startsWith(ACCEPT);
    accepted.set(locate(end).line + Number(isAlone), isMeant ? rest.replace(/^[\s:*-]+/, '').trimEnd() : '');
  });
  return accepted;
}

/**
 * Finds the sites of a file.
 *
 * @param evaluate - Gives the value of an expression that `Constants` cannot work out, if it knows.
 */
export function survey(script: Script, evaluate?: (node: Node) => unknown): Survey {
  const [makers, enums]: [Node[], Node[]] = [[], []];
  const signs = Array.from(script.code.matchAll(SIGNS), ({ index }) => index);
  walk(script.program, (node) => {
    if (node.type === 'Literal' ? isRegExpLiteral(node) : isCall(node) && makesRegExp(node)) makers.push(node);
    else if (node.type === 'TSEnumDeclaration') enums.push(node);
    return !node.range || countBelow(signs, node.range[0]) < countBelow(signs, node.range[1]);
  });
  const variables = new Variables(script);
  const constants = new Constants(variables, enums, evaluate);
  const locate = locatorOf(script.code);
  const accepted = acceptedLines(script, locate);
  const linearNames = linearNamesIn(script.program);

  function patternsOf(node: Node): Iterable<Pattern | undefined> {
    const all = constants
      .patternsOf(node)
      .map((one) =>
        one?.flags.includes('y') && isSplitBy(node, variables) ? { ...one, flags: one.flags.replace('y', '') } : one,
      );
    return new Map(all.map((one) => [one && `${one.flags}/${one.source}`, one])).values();
  }

  const sites = makers
    .sort((a, b) => a.range![0] - b.range![0])
    .flatMap((node) => {
      const [start, end] = node.range!;
      const place = locate(start);
      const reason = accepted.get(place.line);
      return Array.from(patternsOf(node), (pattern): [RegExpSite, Node] => [
        {
          kind: isCall(node) ? 'call' : 'literal',
          start,
          end,
          ...place,
          ...pattern,
          isInert: isInert(node, linearNames),
          isAccepted: reason !== undefined,
          ...(reason !== undefined && { reason }),
        },
        node,
      ]);
    });
  return { sites, variables };
}

/**
 * The regexps in JavaScript, TypeScript or JSX, in order. Code that cannot be parsed throws a `SyntaxError`.
 *
 * @param file - Its extension tells the language.
 * @example
 * findRegExps('const end = "+$"; new RegExp("0" + end);', 'app.js')[0].source; // => '0+$'
 */
export function findRegExps(code: string, file: string): readonly RegExpSite[] {
  expectString(code, 'code');
  expectString(file, 'file');
  return survey(parseScript(code, file)).sites.map(([site]) => site);
}
