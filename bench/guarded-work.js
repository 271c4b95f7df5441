// Usage: node guarded-work.js NAME [--first]. Prints a hash of a package's output, and its warm CPU time for the job.
// With --first it is the time by the clock for the first round, once the package has been loaded.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const readmes = () =>
  ['marked', 'markdown-it', 'showdown', 'semver', 'validator', 'highlight.js'].map((name) =>
    read(`bench/node_modules/${name}/README.md`),
  );
const scripts = () =>
  readdirSync(new URL('node_modules/semver/classes', import.meta.url)).map((name) =>
    read(`bench/node_modules/semver/classes/${name}`),
  );
const words = () =>
  readmes()
    .join(' ')
    .split(/[\s()<>"']+/);

/** Each loads a package, and gives its inputs and what to do with one. */
export const WORK = {
  marked: async () => [readmes, (await import('marked')).parse],
  'markdown-it': async () => {
    const parser = (await import('markdown-it')).default({ html: true, linkify: true, typographer: true });
    return [readmes, (text) => parser.render(text)];
  },
  showdown: () => {
    const converter = new (require('showdown').Converter)({ tables: true, encodeEmails: false });
    // It spells addresses by chance.
    Math.random = () => 0.5;
    return [readmes, (text) => converter.makeHtml(text)];
  },
  'highlight.js': () => {
    const highlighter = require('highlight.js/lib/common');
    return [scripts, (code) => highlighter.highlight(code, { language: 'javascript' }).value];
  },
  prismjs: () => {
    const prism = require('prismjs');
    return [scripts, (code) => prism.highlight(code, prism.languages.javascript, 'javascript')];
  },
  validator: () => {
    const { isEmail, isURL, isFQDN, isFloat, isISO8601, isCurrency, isSemVer, trim, escape } = require('validator');
    const checks = [isEmail, isURL, isFQDN, isFloat, isISO8601, isCurrency, isSemVer, trim, escape];
    return [() => words().slice(0, 2000), (word) => checks.map((check) => check(word))];
  },
  semver: () => {
    const { coerce, validRange, satisfies } = require('semver');
    const versions = () => read('pnpm-lock.yaml').match(/[\^~>=]{0,2}\d{1,9}\.\d{1,9}\.\d{1,9}[\w.-]*/g);
    return [versions, (text) => [validRange(text), coerce(text)?.version, satisfies('7.8.6', text)]];
  },
  'js-yaml': async () => {
    const { load, dump } = await import('js-yaml');
    return [() => [read('bench/node_modules/uap-core/regexes.yaml')], (text) => dump(load(text))];
  },
  moment: () => {
    const moment = require('moment');
    const dates = () => Array.from({ length: 1000 }, (_, i) => new Date(i * 1.7e9));
    const again = (date) => moment.utc(moment.utc(date).format('D MMM YYYY [at] h:mm a'), 'D MMM YYYY [at] h:mm a');
    return [dates, (date) => [again(date.toISOString()).format('LLLL'), +moment.utc(date.toUTCString())]];
  },
  prettier: async () => {
    const { format } = await import('prettier');
    const inputs = () => [...scripts().map((code) => [code, 'babel']), [readmes()[0], 'markdown']];
    return [inputs, ([text, parser]) => format(text, { parser })];
  },
};

if (process.argv[1] === import.meta.filename) {
  const [load, job] = await WORK[process.argv[2]]();
  const inputs = load();
  const isFirst = process.argv[3] === '--first';
  const now = () =>
    isFirst ? 1e6 * performance.now() : 1000 * Object.values(process.cpuUsage()).reduce((a, b) => a + b);
  const [rounds, end] = isFirst ? [1, 0] : [6, performance.now() + 4000];
  const times = [];
  let results;
  while (times.length < rounds || performance.now() < end) {
    const before = now();
    results = [];
    for (const input of inputs) results.push(await job(input));
    times.push(now() - before);
  }
  const late = times.slice(times.length >> 1).sort((a, b) => a - b);
  const hash = createHash('sha256').update(JSON.stringify(results)).digest('hex');
  console.log(JSON.stringify({ hash, time: late[late.length >> 1] }));
}
