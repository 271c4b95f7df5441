// Runs the cases that its parent sends, and answers with the time, the memory and how each ended.
import { contains, finder, LinearRegExp, regex } from '@heddle/core';
import { textOf } from './cases.js';

function count(matches) {
  let total = 0;
  while (!matches.next().done) total++;
  return total;
}

function streamed(search, text, chunk) {
  const stream = search.stream();
  let total = 0;
  for (let i = 0; i < text.length; i += chunk) total += stream.write(text.slice(i, i + chunk)).length;
  return total + stream.end().length;
}

function byHeddle({ use, source, flags, chunk }, text) {
  const rule = () => regex(source, flags);
  const regexp = () => new LinearRegExp(source, `${flags}g`);
  return {
    rule: () => rule().test(text),
    contains: () => contains(rule()).test(text),
    check: () => rule().check(text).ok,
    regexp: () => count(text.matchAll(regexp())),
    finder: () => finder(rule()).count(text),
    fold: () => finder(rule(), { fold: (char) => char.toLowerCase() }).count(text),
    rules: () => finder([regex('ab|b'), rule()]).count(text),
    list: () => finder([regexp(), /ab|b/, regex('a+c')]).count(text),
    stream: () => streamed(finder(regexp()), text, chunk),
    'rule stream': () => streamed(finder(rule()), text, chunk),
  }[use]();
}

/** The nearest thing that `RegExp` can do. A search for a rule wants the longest match, for which it has no way. */
function natively({ use, source, flags }, text) {
  const plain = `${flags.replace(/[dyuv]/g, '')}u`;
  if (use === 'rule' || use === 'check') return new RegExp(`(?:${source})(?![^])`, `${plain}y`).test(text);
  if (use === 'contains') return new RegExp(source, plain).test(text);
  return count(text.matchAll(new RegExp(source, `${['regexp', 'list', 'stream'].includes(use) ? flags : plain}g`)));
}

process.on('message', ({ isNative, ...one }) => {
  const text = textOf(one.text);
  const start = performance.now();
  let outcome;
  try {
    outcome = (isNative ? natively : byHeddle)(one, text);
  } catch (error) {
    outcome = error.code ?? String(error);
  }
  const seconds = (performance.now() - start) / 1000;
  process.send({ outcome, seconds, megabytes: Math.round(process.resourceUsage().maxRSS / 1000) });
});
process.send('ready');
