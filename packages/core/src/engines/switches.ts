/** `auto` lets the planner decide. `on` uses a path wherever it can be used, and `off` never does. */
export type Setting = 'auto' | 'on' | 'off';

const AUTO = 'auto' as Setting;

/**
 * The fast paths, which change the speed of matching and never its result. Tests and benchmarks force each on and off;
 * nothing else writes here. A pattern may read a setting at any time from when it is built.
 */
export const switches = {
  /** Handing a regexp or a rule to the runtime. */
  shortcut: AUTO,
  /** Running a regexp as WebAssembly that is generated for it. */
  generated: AUTO,
  /** Remembering where a backtracker has been. */
  memo: AUTO,
  /** Skipping to a needle, which every match must contain. */
  prefilter: AUTO,
  /** Looking for needles with WebAssembly. */
  vector: AUTO,
  /** Turning a whole text away for lack of a piece. */
  filter: AUTO,
  /** Turning a whole text away by its last characters. */
  ending: AUTO,
  /** Simulating the NFA: in place of a rule's DFA, and to guide the backtracker. */
  nfa: AUTO,
  /** Running the attempts of a search for a rule one at a time. */
  attempts: AUTO,
};
