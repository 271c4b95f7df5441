/** `auto` lets the engine decide. `on` uses a strategy wherever it can be used, and `off` never does. */
export type Setting = 'auto' | 'on' | 'off';

/**
 * The strategies that change the speed of matching and never its result. Tests and benchmarks force each on and off;
 * nothing else writes here. A pattern may read a setting at any time from when it is built.
 */
export const switches: Record<'shortcut' | 'memo' | 'prefilter' | 'nfa' | 'attempts', Setting> = {
  /** Handing a regexp or a rule to the runtime. */
  shortcut: 'auto',
  /** Remembering where the backtracker has been. */
  memo: 'auto',
  /** Skipping to what every match must contain. */
  prefilter: 'auto',
  /** Simulating the NFA: in place of a rule's DFA, and to guide the backtracker. */
  nfa: 'auto',
  /** Running the attempts of a search for a rule one at a time. */
  attempts: 'auto',
};
