/** What a comment says to accept a slow regexp. */
export const ACCEPT = 'heddle-accept';

const anywhere = ['LinearRegExp', 'linearRegExp'];

/** The functions that never run a regexp on the runtime's engine. Common names count only when imported from Heddle. */
export const LINEAR_NAMES = {
  anywhere,
  imported: [...anywhere, 'regex', 'finder', 'diagnose', 'isLinear', 'countSteps'],
};
