import { editDistance, isUnique } from '@heddle/core';
import { distance } from 'fastest-levenshtein';
import { inCyrillic, readText, readWords, spread } from '../data.js';
import { raceOn, rows } from '../race.js';

const words = spread(readWords(), 50_000);
const lines = readText()
  .slice(1e6, 2e6)
  .split('\n')
  .filter((line) => line.length > 40);
const unique = (inputs) =>
  raceOn(inputs, { heddle: (word) => isUnique(word), '`Set`': (word) => new Set(word).size === word.length });
const distances = (texts) =>
  raceOn(
    texts.map((text, i) => [text, texts[(i * 7919) % texts.length]]),
    { heddle: (pair) => editDistance(pair[0], pair[1]), 'fastest-levenshtein': (pair) => distance(pair[0], pair[1]) },
  );

export default [
  ...rows('`isUnique`, words', unique(words), { '`Set`': 8 }),
  ...rows('`isUnique`, Cyrillic words', unique(inCyrillic(words.join('\n')).split('\n'))),
  ...rows('`editDistance`, words', distances(words), { 'fastest-levenshtein': 0.9 }),
  ...rows('`editDistance`, lines', distances(lines)),
];
