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
  { shortcut: 'on', prefilter: 'on', vector: 'on' },
  ...['on', 'off'].flatMap((memo) =>
    ['on', 'off'].map((prefilter) => ({ shortcut: 'off', generated: 'off', memo, prefilter })),
  ),
  ...['on', 'off'].map((memo) => ({ shortcut: 'off', generated: 'off', nfa: 'on', memo })),
  { shortcut: 'off', generated: 'on', prefilter: 'off' },
  { shortcut: 'off', generated: 'on', memo: 'off' },
  { shortcut: 'off', generated: 'on', prefilter: 'on', vector: 'on' },
];

const OFF = Object.fromEntries(Object.keys(switches).map((name) => [name, 'off']));

/** As shipped; with every strategy of a rule off; with each on by itself; and with all on. */
export const RULE_SETTINGS = [
  {},
  OFF,
  ...['shortcut', 'prefilter', 'filter', 'ending', 'nfa', 'attempts'].map((name) => ({ ...OFF, [name]: 'on' })),
  { ...OFF, prefilter: 'on', attempts: 'on', vector: 'on' },
  Object.fromEntries(Object.keys(OFF).map((name) => [name, 'on'])),
];
