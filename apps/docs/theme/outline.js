// How the site is ordered.

/** The pages of the manual by task, as paths from the root of the repository. */
export const MANUAL = {
  Start: ['docs/getting-started.md', 'docs/installing.md', 'docs/recipes.md', 'docs/migrating.md'],
  Check: ['docs/core.md', 'docs/forms.md', 'docs/masks.md', 'docs/tables.md', 'docs/numeric.md'],
  Search: ['docs/redos.md', 'docs/guard.md', 'docs/regexps.md', 'docs/search.md', 'docs/glob.md', 'docs/cli.md'],
  'Clean and encode': ['docs/unicode.md', 'docs/codec.md', 'docs/compression.md'],
  'Look up': ['docs/limits.md', 'docs/performance.md', 'docs/stored-data.md'],
  Extend: ['docs/plugins.md', 'docs/architecture.md', 'CONTRIBUTING.md'],
};

/** The words for which a page or a section is the first result of a search, by its heading. */
export const SOUGHT = {
  'ReDoS protection': 'ReDoS backtracking audit',
  'The guard': 'guard',
  'CSV import': 'CSV TSV',
  'Input masks': 'mask',
  'Messages and i18n': 'i18n translate',
  'react-hook-form and TanStack Form': 'react-hook-form',
};

const AUTHORS = 'For plugin authors';

/** The topics of the reference. An export belongs to the first whose pattern matches `package/path#name`. */
const TOPIC_PATTERNS = [
  [
    AUTHORS,
    /^core\/(errors\/(arguments|excerpt)|rules\/(describe|inner-rule|portable|state-machine)|plugin\/plugin)\.|#defineCodec$/,
  ],
  ['Specs and plugins', /^\w+\/plugin\.|^core\/plugin\/(?!codec)/],
  ['Errors and issues', /^core\/(errors|messages)\//],
  ['Rules', /^core\/(rules|engines\/dfa)\/(?!.*#charClass)|#(near|balanced)$|^numeric\/rules\//],
  ['Forms', /^core\/(forms|graphs)\//],
  ['Masks', /^core\/masks\//],
  ['Search', /^core\/(search\/|node\/|engines\/match)/],
  ['ReDoS', /^guard\/|^core\/diagnosis\//],
  ['Regexps', /^core\/regexp\//],
  ['Analysis', /^core\/analysis\//],
  ['Characters', /^core\/(chars|rules)\//],
  ['Splitting', /^core\/splitting\//],
  ['Distance', /^core\/distance\//],
  ['Graphemes and words', /^unicode\/segments\//],
  ['Case', /^unicode\/(case\/|locale)/],
  ['Cleaning', /^unicode\/cleaning\//],
  ['Scripts and look-alikes', /^unicode\/scripts\//],
  ['Sorting', /^unicode\/comparer/],
  ['Decoding', /^unicode\/decoding\//],
  ['Parsing', /^numeric\/(parsing\/|finding\/|bounds)/],
  ['Bits', /^numeric\/bits\//],
  ['Dates and times', /^formats\/calendar\//],
  ['Yes and no', /^formats\/words\//],
  ['Languages', /^formats\/languages\//],
  ['Addresses', /^formats\/internet\//],
  ['Identifiers', /^formats\/numbers\//],
  ['Tables', /^tables\//],
  ['Walking', /^glob\/node\//],
  ['Ignore files', /^glob\/gitignore\//],
  ['Globs', /^glob\//],
  ['Keyed codes', /^codec\/keyed\//],
  ['Bytes', /^codec\/bytes\//],
  ['Numbers', /^codec\/numbers\//],
  ['Escapes', /^codec\/escapes\//],
  ['Tokens', /^compression\/(ids|text|rule)/],
  ['Codecs', /^core\/plugin\/codec|^compression\//],
];

const LAST = ['Errors and issues', 'Specs and plugins', AUTHORS];

/** The topics, in the order in which they are shown. */
export const TOPICS = [...TOPIC_PATTERNS.map(([topic]) => topic).filter((topic) => !LAST.includes(topic)), ...LAST];

/** The topic of an export. */
export function topicOf(place) {
  const [topic] = TOPIC_PATTERNS.find(([, pattern]) => pattern.test(place)) ?? [];
  if (!topic) throw new Error(`${place} has no topic. Give it one in ${import.meta.filename}.`);
  return topic;
}
