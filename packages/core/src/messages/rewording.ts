import { expectString, wrongType } from '../errors/arguments.js';
import type { Issue, Message, Messages } from './issue.js';

/** The issues that have the user's own words, which nothing around them replaces but a label. */
const own = /* @__PURE__ */ new WeakSet<Issue>();

/** Throws a `TypeError` unless the value is a message. */
export function expectMessage(value: unknown, name: string): void {
  if (typeof value !== 'string' && typeof value !== 'function') throw wrongType(name, 'a string or a function', value);
}

/** An issue with a message of the user's. */
export function reworded<Found extends Issue>(issue: Found, given: Message): Found {
  const message = typeof given === 'string' ? given : given(issue);
  expectString(message, 'the message that a function gives');
  const copy = { ...issue, message };
  own.add(copy);
  return copy;
}

/** An issue in the words of a catalogue, if that has any for it and the user has not given others. */
export function translated<Found extends Issue>(issue: Found, messages: Messages | undefined): Found {
  const message = own.has(issue) ? undefined : messages?.[issue.code];
  return message === undefined ? issue : reworded(issue, message);
}
