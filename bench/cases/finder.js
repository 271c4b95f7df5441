import { finder, regex } from '@heddle/core';
import { inCyrillic, makeLog, readText } from '../data.js';
import { meanOf, quantileOf, race, rows } from '../race.js';

const prose = readText().slice(10e6, 12e6);
const log = makeLog(16_000);
const cyrillic = inCyrillic(prose.slice(0, 1e6));

// In each of these, the runtime's first match is also the longest.
const SEARCHES = {
  'a rare literal': [/weaver/gu, prose],
  'a common literal': [/the/gu, prose],
  'any case': [/shakespeare/giu, prose],
  alternatives: [/horse|sheep|cattle|swine/gu, prose],
  digits: [/\d{4}/gu, prose],
  addresses: [/\d+\.\d+\.\d+\.\d+/gu, log],
  'a suffix': [/[a-z]+ing\b/gu, prose],
  'an inner literal': [/\w+=\w+/gu, log],
  'quoted text': [/"[^"\n]*"/gu, log],
  'every word': [/[A-Za-z]+/gu, prose],
  'long words': [/[A-Za-z]{12,}/gu, prose],
  'words between edges': [/\b\w+\b/gu, prose],
  'long words between edges': [/\b\w{12,}\b/gu, prose],
  'eight to thirteen letters': [/[A-Za-z]{8,13}/gu, prose],
  'pairs of capitalised words': [/[A-Z][a-z]+ [A-Z][a-z]+/gu, prose],
  'whole lines': [/^.*POST.*$/gmu, log],
  'every Cyrillic word': [/\p{L}+/gu, cyrillic],
  'Cyrillic words': [/\p{Lu}\p{Ll}+/gu, cyrillic],
  'a Cyrillic literal in any case': [new RegExp(inCyrillic('horse'), 'giu'), cyrillic],
};

function counting([native, text]) {
  const search = finder(regex(native));
  return race({
    heddle: () => search.count(text),
    RegExp() {
      let count = 0;
      while (native.test(text)) count++;
      return count;
    },
  });
}

function listing([native, text]) {
  const search = finder(regex(native));
  const total = (matches, lengthOf) => {
    let sum = 0;
    for (const match of matches) sum += lengthOf(match);
    return sum;
  };
  return race({
    heddle: () => total(search.findAll(text), (match) => match.text.length),
    RegExp: () => total(text.matchAll(native), (match) => match[0].length),
  });
}

const names = Object.keys(SEARCHES);
const [counted, listed] = [counting, listing].map((racing) => Object.values(SEARCHES).map(racing));

export default [
  ...rows(`\`finder(rule).count\`, mean of ${names.length} searches`, meanOf(counted), { RegExp: 1 }),
  ...rows('`finder(rule).findAll`, mean of the same', meanOf(listed), { RegExp: 1 }),
  ...rows('`finder(rule)`, the worst of both', quantileOf([...counted, ...listed], 0), { RegExp: 0.5 }),
  ...names.flatMap((name, i) => rows(`\`finder(rule).count\`, ${name}`, counted[i], { RegExp: 0.5 }, true)),
  ...names.flatMap((name, i) => rows(`\`finder(rule).findAll\`, ${name}`, listed[i], { RegExp: 0.5 }, true)),
];
