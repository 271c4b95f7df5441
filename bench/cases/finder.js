import { finder, regex } from '@heddle/core';
import { RE2JS } from 're2js';
import { readText } from '../data.js';
import { race, rows } from '../race.js';

const text = readText().slice(10e6, 12e6);

function counting(source) {
  const [search, native, re2] = [finder(regex(source)), new RegExp(source, 'gu'), RE2JS.compile(source)];
  const repeated = (findNext) => {
    let count = 0;
    while (findNext()) count++;
    return count;
  };
  return race({
    heddle: () => search.count(text),
    RegExp: () => repeated(() => native.test(text)),
    re2js() {
      const matcher = re2.matcher(text);
      return repeated(() => matcher.find());
    },
  });
}

export default ['\\d{4}', '[A-Za-z]+', '[a-z]+ing\\b', 'weaver'].flatMap((source) =>
  rows(`\`finder\`, \`${source}\` in 2 MB`, counting(source)),
);
