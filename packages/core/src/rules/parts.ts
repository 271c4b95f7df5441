import { alignForward } from '../chars/code-points.js';
import { earliest, type Issue } from '../messages/issue.js';
import type { BaseCheck } from './check.js';
import type { ExprRule } from './rule.js';

/** How many characters may be read to find the part. Past that, the whole speaks for itself. */
const MAX_READING = 2_000_000;

/** Whether a check has words of the user's, for itself or for a part. */
export function hasOwnWords({ wording }: BaseCheck): boolean {
  return wording.label !== undefined || wording.messages !== undefined || wording.hasOwnParts === true;
}

/**
 * The issue of the part in which a text goes wrong at `index`, if that part has words of its own. A part that has begun
 * and is unfinished comes first, then one that could have gone on, and then one that was about to begin.
 */
export function issueOfPart(
  partAt: (turn: number) => ExprRule | undefined,
  text: string,
  index: number,
): Issue | undefined {
  const found: ([part: ExprRule, start: number] | undefined)[] = [];
  let left = MAX_READING;
  let starts = new Set([0]);
  for (let turn = 0, part; starts.size > 0 && (part = partAt(turn)); turn++) {
    const ends = new Set<number>();
    for (const start of starts) {
      for (let end = start; ; end = alignForward(text, end + 1)) {
        if ((left -= end - start + 20) < 0) return undefined;
        const piece = text.slice(start, end);
        const status = part.status(piece);
        if (status === 'match') ends.add(end);
        if (status === 'dead') break;
        if (end < index) continue;
        const isOpen = status === 'partial' || (index < text.length && part.next(piece).size > 0);
        if (isOpen && hasOwnWords(part)) found[start === end ? 2 : status === 'partial' ? 0 : 1] ??= [part, start];
        break;
      }
    }
    // Empty rounds of a repeat could go on for ever, and lead nowhere new.
    const isRepeat = partAt(turn + 1) === part && turn > index;
    starts = isRepeat ? new Set() : ends;
  }
  const [part, start = 0] = found.find(Boolean) ?? [];
  const issues = part?.check(text.slice(start, alignForward(text, index + 1))).issues ?? [];
  return issues.length > 0 ? Object.assign(earliest(issues), { index }) : undefined;
}
