import { keywords } from '@heddle/core';
import { AhoCorasick as Monyone } from '@monyone/aho-corasick/fast';
import { AhoCorasick as MonyoneGreedy } from '@monyone/aho-corasick/greedy/fast';
import Modern from 'modern-ahocorasick';
import { inCyrillic, readText, readWords, spread } from '../data.js';
import { race, rows } from '../race.js';

// modern-ahocorasick/fast is left out, since it did not finish one scan in 20 s.
// Without the words of one and two letters, which would match nearly everywhere.
const words = readWords().filter((word) => word.length > 2);
const text = readText().slice(10e6, 14e6);

function fastestPeer(work, { heddle, ...peers }, target) {
  const [peer, time] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0];
  return rows(work, { heddle, [peer]: time }, { [peer]: target });
}

/** Beyond ASCII, modern-ahocorasick takes quadratic time, so there it sits out. */
function counting(list, haystack, isAscii = true) {
  const [own, modern, monyone] = [keywords(list, { overlapping: true }), new Modern(list), new Monyone(list)];
  return race({
    heddle: () => own.count(haystack),
    ...(isAscii && { 'modern-ahocorasick': () => modern.count(haystack) }),
    '@monyone/aho-corasick/fast': () => monyone.matchInText(haystack).length,
  });
}

function listing() {
  const [own, modern, monyone] = [keywords(words), new Modern(words), new MonyoneGreedy(words)];
  return race({
    heddle: () => [...own.findAll(text)].length,
    'modern-ahocorasick': () => modern.search(text, { strategy: 'leftmost-longest' }).length,
    '@monyone/aho-corasick/greedy/fast': () => monyone.matchInText(text).length,
  });
}

const size = words.length.toLocaleString('en');
// A search with overlaps builds the whole automaton at once. Any other builds only the part that the text reaches.
const building = () =>
  race({
    heddle: () => keywords(words, { overlapping: true }).test('heddle'),
    'modern-ahocorasick': () => new Modern(words).match('heddle'),
  });

export default [
  ...rows(`${size} keywords, build`, building(), { 'modern-ahocorasick': 1 }),
  ...fastestPeer(`${size} keywords, count all in 4 MB`, counting(words, text), 3),
  ...fastestPeer(`${size} keywords, list the longest in 4 MB`, listing(), 1.5),
  ...fastestPeer('1,000 keywords, count all in 4 MB', counting(spread(words, 1000), text)),
  ...fastestPeer(
    '1,000 keywords, count all in 1 MB of Cyrillic',
    counting(spread(words, 1000).map(inCyrillic), inCyrillic(text.slice(0, 1e6)), false),
  ),
];
