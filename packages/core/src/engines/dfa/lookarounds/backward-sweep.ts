import { codePointBefore, widthOf } from '../../../chars/code-points.js';
import type { Automaton } from '../automaton.js';
import { EDGE, type Term } from '../term.js';
import type { GuardAlgebra } from './guard-algebra.js';

const MAX_ATOMS = 20_000;

/** Whether a term matches the rest of the text, given which atoms do. */
type Formula = (holds: Uint8Array) => boolean;

/**
 * Matches from the end of the text to its start.
 *
 * Going forward, a loop that chooses between long lookaheads must carry every combination of them that is still
 * open: exponentially many. Going backward, their outcomes are already known. Each state is a Boolean formula over a
 * few atoms (the positions in the pattern), so one bit for each atom is enough, and a character costs the size of the
 * pattern. Gives `undefined` if there are too many atoms.
 */
export function sweepBackward(automaton: Automaton<GuardAlgebra>, text: string): boolean | undefined {
  const { alphabet, terms } = automaton;
  const atoms = new Map<Term, number>();

  function formulaOf(term: Term, previous: number): Formula {
    if (term.kind === 'scope') return formulaOf(term.parts[0]!, term.min);
    if (term.kind === 'or' || term.kind === 'and' || term.kind === 'guard' || term.kind === 'not') {
      const parts = term.parts.map((part) => formulaOf(part, previous));
      if (term.kind === 'not') return (holds) => !parts[0]!(holds);
      if (term.kind === 'or') return (holds) => parts.some((part) => part(holds));
      return (holds) => parts.every((part) => part(holds));
    }
    const atom = terms.scope(previous, term);
    const index = atoms.get(atom) ?? atoms.size;
    atoms.set(atom, index);
    return (holds) => holds[index] === 1;
  }

  const steps = new Map<number, { code: number; formulas: Formula[] }>();
  for (const char of new Set(text)) {
    const code = char.codePointAt(0)!;
    steps.set(alphabet.classOf(code), { code, formulas: [] });
  }
  const whole = formulaOf(automaton.start, EDGE);
  for (const atom of atoms.keys()) {
    if (atoms.size > MAX_ATOMS) return undefined;
    for (const { code, formulas } of steps.values()) formulas.push(formulaOf(automaton.step(atom, code), EDGE));
  }

  let holds = Uint8Array.from(atoms.keys(), (atom) => Number(atom.nullable));
  let before = new Uint8Array(atoms.size);
  for (let end = text.length; end > 0;) {
    const code = codePointBefore(text, end);
    const { formulas } = steps.get(alphabet.classOf(code))!;
    for (let i = 0; i < formulas.length; i++) before[i] = Number(formulas[i]!(holds));
    [holds, before] = [before, holds];
    end -= widthOf(code);
  }
  return whole(holds);
}
