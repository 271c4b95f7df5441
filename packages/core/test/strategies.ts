import { switches } from '../src/engines/switches.js';

/** Runs an action with some strategies forced. */
export function withSwitches(settings, action) {
  const before = { ...switches };
  Object.assign(switches, settings);
  try {
    return action();
  } finally {
    Object.assign(switches, before);
  }
}

/** As shipped, and each way of forcing the strategies of a regexp. */
export const REGEXP_SETTINGS = [
  {},
  { shortcut: 'on' },
  ...['on', 'off'].flatMap((memo) => ['on', 'off'].map((prefilter) => ({ shortcut: 'off', memo, prefilter }))),
  ...['on', 'off'].map((memo) => ({ shortcut: 'off', nfa: 'on', memo })),
];

const OFF = { shortcut: 'off', prefilter: 'off', nfa: 'off', attempts: 'off' };

/** As shipped; with every strategy of a rule off; with each on by itself; and with all on. */
export const RULE_SETTINGS = [
  {},
  OFF,
  ...Object.keys(OFF).map((name) => ({ ...OFF, [name]: 'on' })),
  { ...OFF, prefilter: 'on', attempts: 'on' },
  Object.fromEntries(Object.keys(OFF).map((name) => [name, 'on'])),
];
