import type { Draft, State } from './state.js';

const draft = (kind: Draft['kind'], source: string): Draft => ({ kind, source, ignoreCase: false });

const PASSWORD = `{ "allOf": [
  { "length": { "min": 8, "max": 20 } },
  { "atLeast": { "count": 1, "of": "[0-9]" } },
  { "not": { "contains": " " } }
] }`;

/** Starting points, by name. The first is shown when there is no link. */
export const PRESETS = {
  'Time of day': { a: draft('regex', '([01]\\d|2[0-3]):[0-5]\\d'), b: draft('regex', '\\d\\d?:\\d\\d'), value: '23:7' },
  Password: { a: draft('spec', PASSWORD), b: draft('regex', '(?=.*\\d)(?=.*[A-Z])\\S{8,20}'), value: 'hunter' },
  'Source files': { a: draft('glob', 'src/*.{ts,tsx}'), b: draft('glob', '**/!(*.d).ts'), value: 'src/app.t' },
  'Number range': {
    a: draft('spec', '{ "integer": { "min": 1, "max": 366 } }'),
    b: draft('glob', '{1..366}'),
    value: '36',
  },
} satisfies Record<string, State>;
