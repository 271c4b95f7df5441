import { expectOptions } from '../errors/arguments.js';
import type { Messages } from '../messages/issue.js';
import { expectMessage } from '../messages/rewording.js';
import { asCheck, type Check } from '../rules/check.js';
import { expectIssueCode } from '../rules/describe.js';
import { isFields, ObjectCheck, type Fields } from './fields.js';

/**
 * A copy of a check, or of `fields`, with other messages for some codes. A label wins over them, and so do messages that
 * were given to a part.
 *
 * @example
 * const german = { length: ({ params }) => `braucht ${params.min} Zeichen` };
 * withMessages(length({ min: 8 }), german).check('a').issues[0].message; // => 'braucht 8 Zeichen'
 */
export function withMessages<Worded extends Check | Fields<unknown>>(check: Worded, messages: Messages): Worded {
  expectOptions(messages, 'messages');
  const given = Object.entries<unknown>(messages).filter(([, message]) => message !== undefined);
  for (const [code, message] of given) {
    expectIssueCode(code);
    expectMessage(message, `the message for ${code}`);
  }
  const own = isFields(check) ? check : asCheck(check as Check, 'check');
  const wording = { ...own.wording, messages: { ...own.wording.messages, ...Object.fromEntries(given) } as Messages };
  return (isFields(own) ? new ObjectCheck(own.shape, wording) : own.worded(wording)) as unknown as Worded;
}
