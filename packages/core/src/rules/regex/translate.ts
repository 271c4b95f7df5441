import type { AST } from '@eslint-community/regexpp';
import { listExpr, loopExpr, setExpr, type Expr } from '../../automata/expr.js';
import { aheadExpr, AT_END, AT_START, behindExpr } from '../../automata/lookarounds/assertions.js';
import { anyCase } from '../../chars/any-case.js';
import { chars } from '../../chars/char-set.js';
import { LINE_BREAK, membersOf, unsupported, wordChars, type ClassNode } from './classes.js';
import type { Flags, Parsed } from './parse.js';

/** Turns a parsed regex into a tree. Greed and captures do not change which texts match, so they are dropped. */
export function translate(parsed: Parsed, outerFlags: Flags): Expr {
  function choice(alternatives: readonly AST.Alternative[], flags: Flags): Expr {
    const sequences = alternatives.map(({ elements }) => elements.map((node) => element(node, flags)));
    return listExpr(
      'or',
      sequences.map((parts) => listExpr('seq', parts)),
    );
  }

  function element(node: AST.Element, flags: Flags): Expr {
    switch (node.type) {
      case 'Group':
        return choice(node.alternatives, modified(flags, node.modifiers));
      case 'CapturingGroup':
        return choice(node.alternatives, flags);
      case 'Quantifier':
        return loopExpr(element(node.element, flags), Math.min(node.min, Number.MAX_SAFE_INTEGER), node.max);
      case 'Assertion':
        return assertion(node, flags);
      case 'Backreference':
        throw unsupported('The backreference', 'Test that part in code, with satisfies.', node, parsed);
      default:
        return member(node, flags);
    }
  }

  function member(node: ClassNode, flags: Flags): Expr {
    const { set, strings } = membersOf(node, flags, parsed);
    const one = (char: string): Expr => setExpr(flags.ignoreCase ? anyCase(chars(char)) : chars(char));
    return listExpr('or', [setExpr(set), ...strings.map((text) => listExpr('seq', Array.from(text, one)))]);
  }

  function assertion(node: AST.Assertion, flags: Flags): Expr {
    switch (node.kind) {
      case 'start':
        return flags.multiline ? aheadExpr(behindExpr(LINE_BREAK.negate()), true) : AT_START;
      case 'end':
        return flags.multiline ? aheadExpr(setExpr(LINE_BREAK.negate()), true) : AT_END;
      case 'word': {
        const word = wordChars(flags);
        return listExpr('or', [
          listExpr('seq', [behindExpr(word), aheadExpr(setExpr(word), !node.negate)]),
          listExpr('seq', [aheadExpr(behindExpr(word), true), aheadExpr(setExpr(word), node.negate)]),
        ]);
      }
      case 'lookahead': {
        const body = choice(node.alternatives, flags);
        return aheadExpr(body, node.negate, extentOf(body).reads > 1 ? parsed.placeOf(node) : undefined);
      }
      case 'lookbehind': {
        const holds = lookingBack(choice(node.alternatives, flags), node);
        return node.negate ? aheadExpr(holds, true) : holds;
      }
    }
  }

  /** Holds where a match of `body` ends. */
  function lookingBack(body: Expr, node: AST.Node): Expr {
    if (extentOf(body).takes === 0) return body;
    if (body.kind === 'set') return behindExpr(body.set);
    if (body.kind === 'or') {
      const choices = body.parts.map((part) => lookingBack(part, node));
      return listExpr('or', choices);
    }
    if (body.kind === 'loop' && body.max === 1) return loopExpr(lookingBack(body.body, node), body.min, 1);
    if (body.kind === 'seq') {
      const [first, ...rest] = body.parts;
      if (rest.every((part) => extentOf(part).takes === 0))
        return listExpr('seq', [lookingBack(first!, node), ...rest]);
    }
    throw unsupported('The lookbehind', 'A lookbehind may look at one character only.', node, parsed);
  }

  return choice(parsed.pattern.alternatives, outerFlags);
}

/** The flags inside a group such as `(?i-s:…)`. */
function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  if (!modifiers) return flags;
  const { add, remove } = modifiers;
  const flag = (name: 'ignoreCase' | 'multiline' | 'dotAll'): boolean => add[name] || (flags[name] && !remove?.[name]);
  return { ...flags, ignoreCase: flag('ignoreCase'), multiline: flag('multiline'), dotAll: flag('dotAll') };
}

/** At most how many characters a match takes, and how many must be read to decide on one. */
function extentOf(expr: Expr): { takes: number; reads: number } {
  if (expr.kind === 'seq' || expr.kind === 'or') {
    let takes = 0;
    let reads = 0;
    for (const part of expr.parts) {
      const extent = extentOf(part);
      const offset = expr.kind === 'seq' ? takes : 0;
      takes = Math.max(takes, offset + extent.takes);
      reads = Math.max(reads, offset + extent.reads);
    }
    return { takes, reads };
  }
  if (expr.kind === 'loop') {
    const { takes, reads } = extentOf(expr.body);
    if (expr.max === 0) return { takes: 0, reads: 0 };
    return takes === 0 ? { takes, reads } : { takes: takes * expr.max, reads: (expr.max > 1 ? Infinity : 0) + reads };
  }
  if (expr.kind === 'ahead') return { takes: 0, reads: extentOf(expr.body).reads };
  return { takes: expr.kind === 'behind' ? 0 : 1, reads: 1 };
}
