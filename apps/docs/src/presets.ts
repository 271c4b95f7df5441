import type { Draft, State } from './state.js';

const draft = (kind: Draft['kind'], source: string): Draft => ({ kind, source, ignoreCase: false });

const PASSWORD = `{ "allOf": [
  { "length": { "min": 8, "max": 20 } },
  { "atLeast": { "count": 1, "of": "[0-9]" } },
  { "not": { "contains": " " } }
] }`;

const LOG = `10.0.0.7 GET /cart 200 12ms
10.0.0.9 POST /pay 502 3011ms
10.0.0.7 GET /items?page=2 200 48ms
10.0.3.1 GET /search 503 950ms`;

const RULES = {
  'Time of day': { a: draft('regex', '([01]\\d|2[0-3]):[0-5]\\d'), b: draft('regex', '\\d\\d?:\\d\\d'), value: '23:7' },
  Phone: { a: draft('regex', '\\(\\d{3}\\) \\d{3}-\\d{4}'), b: draft('regex', '[\\d ()-]+'), value: '(555) 01' },
  Password: { a: draft('spec', PASSWORD), b: draft('regex', '(?=.*\\d)(?=.*[A-Z])\\S{8,20}'), value: 'hunter' },
  'Source files': { a: draft('glob', 'src/*.{ts,tsx}'), b: draft('glob', '**/!(*.d).ts'), value: 'src/app.t' },
  'Number range': {
    a: draft('spec', '{ "integer": { "min": 1, "max": 366 } }'),
    b: draft('glob', '{1..366}'),
    value: '36',
  },
};

const SEARCHES = {
  'Server errors': {
    query: {
      pattern: '(?<method>GET|POST) (?<path>\\S+) (?<status>5\\d\\d)',
      flags: 'g',
      text: LOG,
      replacement: '$<status> on $<path>',
    },
  },
  Dates: {
    query: {
      pattern: '(\\d{4})-(\\d\\d)-(\\d\\d)',
      flags: 'g',
      text: 'Ordered 2024-02-28,\nshipped 2024-03-01.',
      replacement: '$3.$2.$1',
    },
  },
  'Hangs RegExp': {
    query: { pattern: '^(\\w+ ?)+$', flags: 'gm', text: `only words here\n${'a'.repeat(60)}!`, replacement: '[$&]' },
  },
};

const ORDERS = `{
  "fields": {
    "order": { "regex": "[A-Z]\\\\d{5}" },
    "email": "email",
    "day": "date",
    "quantity": { "integer": { "min": 1, "max": 99 } }
  },
  "trim": true,
  "convert": true
}`;

const STAYS = `{
  "fields": { "guest": { "length": { "max": 40 } }, "from": "date", "to": "date" },
  "where": [{ "field": "to", "above": "from" }]
}`;

const TABLES = {
  Orders: {
    form: ORDERS,
    table: `Order,Email,Day,Item,Quantity
A10001,ann@example.com,2024-02-28,"Yarn, blue",12
A10002,bob at example.org,2024-02-30,Shuttle,1
A10003,cy@example.com,2024-03-01,Reed,100
A10004,eli@example.com,2024-03-04,Bobbin, oak,30`,
  },
  'Hotel stays': { form: STAYS, table: 'guest;from;to\nAnn;2024-05-01;2024-05-03\nBob;2024-05-09;2024-05-02' },
};

/** The starting points of each mode, by name. */
export const PRESETS: Record<State['mode'], Record<string, Partial<State>>> = {
  check: RULES,
  search: SEARCHES,
  table: TABLES,
};

/** What is shown when there is no link. */
export const FIRST: State = { mode: 'check', ...RULES['Time of day'], ...SEARCHES['Server errors'], ...TABLES.Orders };
