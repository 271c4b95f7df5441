// Inputs that are built to hurt. Each case gives what it found, and what is right.
import { LinearRegExp } from '@heddle/core';

const M = 1_000_000;
const countAll = (source, text) => {
  const matches = text.matchAll(new LinearRegExp(source, 'g'));
  let count = 0;
  while (!matches.next().done) count++;
  return count;
};
const countByExec = (source, text) => {
  const regexp = new LinearRegExp(source, 'g');
  let count = 0;
  while (regexp.exec(text)) count++;
  return count;
};
const first = (source, text) => new LinearRegExp(source).exec(text);
const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** For `LinearRegExp`. The texts have what each pattern needs, so that skipping alone settles nothing. */
export const HARD_REGEXPS = {
  '`^(\\w+\\s?)*$`, a million letters': () => [first('^(\\w+\\s?)*$', `${'a'.repeat(M)}!`), null],
  '`^(\\w+\\s?)*$`, a million characters of words': () => [first('^(\\w+\\s?)*$', `${'abcd '.repeat(M / 5)}!`), null],
  '`\\s+$`, a million spaces': () => [first('\\s+$', `x${' '.repeat(M)}x`), null],
  '`[a-z]+@x`, a million letters': () => [first('[a-z]+@x', `${'a'.repeat(M)}@ a@x`).index, M + 2],
  '`.*[^A-Z]|[A-Z]`, 300,000 matches by `matchAll`': () => [countAll('.*[^A-Z]|[A-Z]', 'A'.repeat(300_000)), 300_000],
  '`.*[^A-Z]|[A-Z]`, the same by `exec`': () => [countByExec('.*[^A-Z]|[A-Z]', 'A'.repeat(300_000)), 300_000],
  '`(?=.*z)a`, a million matches': () => [countAll('(?=.*z)a', `${'a'.repeat(M)}z`), M],
  '`(?<=^a*)(?!.*b)(?=.*c)`, a million letters': () => [first('(?<=^a*)(?!.*b)(?=.*c)', 'a'.repeat(M)), null],
  '`(?=((?:a|b)*))a`, 300,000 matches with captures': () => [countAll('(?=((?:a|b)*))a', 'a'.repeat(300_000)), 300_000],
  '`^(?:(a)|(b))*b$`, four million letters': () => [first('^(?:(a)|(b))*b$', 'ab'.repeat(2 * M))[1], 'a'],
  'base64, 20 MB': () => [first(BASE64, `${'QUJD'.repeat(5 * M)}QQ==`).index, 0],
  'base64, 20 MB with a bad end': () => [first(BASE64, `${'QUJD'.repeat(5 * M)}Q!`), null],
};
