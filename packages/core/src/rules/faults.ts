import type { Fault } from './prefixes.js';
import { factOf, setFact, type Fact } from '../messages/issue.js';

/** Why a text fails, for a rule that asks for nothing that has a name. */
export function factOfFault(text: string, { index, expected, mayEnd, missing }: Fault): Fact {
  if (!expected) return factOf('invalid');
  const code = text.codePointAt(index);
  if (expected.size === 0 && !mayEnd) return factOf('impossible');
  if (code === undefined) return setFact('incomplete', expected, { isEmpty: index === 0, missing: missing?.() });
  return setFact('unexpected', expected, { found: String.fromCodePoint(code) });
}
