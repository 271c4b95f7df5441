import { expectOptions } from '../errors/arguments.js';
import type { Messages } from '../messages/issue.js';
import { expectMessage } from '../messages/rewording.js';
import type { Check } from '../rules/check.js';
import { expectIssueCode } from '../rules/describe.js';
import { asField } from './field.js';
import { ObjectCheck } from './fields.js';
import type { Fields, Structure } from './types.js';

/**
 * A copy of a check, of `fields` or of a `list`, with other messages for some codes. A label wins over them, and so do messages that
 * were given to a part.
 *
 * @example
 * const german = { length: ({ params }) => `braucht ${params.min} Zeichen` };
 * withMessages(length({ min: 8 }), german).check('a').issues[0].message; // => 'braucht 8 Zeichen'
 */
export function withMessages<Worded extends Check | Structure>(check: Worded, messages: Messages): Worded {
  expectOptions(messages, 'messages');
  const given = Object.entries<unknown>(messages).filter(([, message]) => message !== undefined);
  for (const [code, message] of given) {
    expectIssueCode(code);
    expectMessage(message, `the message for ${code}`);
  }
  const own = asField(check, 'check');
  const wording = { ...own.wording, messages: { ...own.wording.messages, ...Object.fromEntries(given) } as Messages };
  // The fields of a copy of core older than 0.3.0 cannot copy themselves.
  const copier = 'worded' in (own as object) ? own : new ObjectCheck((check as Fields).shape);
  return copier.worded(wording as never) as unknown as Worded;
}
