// Searches of the kinds that programs really run, each with its text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inChinese, inCyrillic, makeLog, readText, readWords, spread } from './data.js';

const prose = readText().slice(10e6, 11e6);
const code = readFileSync(createRequire(import.meta.url).resolve('typescript'), 'latin1').slice(3e6, 4e6);
const log = makeLog(8000);

const NAMES = ['Shakespeare', 'Tennyson', 'Dryden', 'Chaucer', 'Spenser'];
const LANGUAGES = { English: (text) => text, Russian: inCyrillic, Chinese: inChinese };

const names = Object.entries(LANGUAGES).flatMap(([language, spell]) => {
  const text = spell(prose);
  // Chinese has no case.
  return (language === 'Chinese' ? ['g'] : ['g', 'gi']).flatMap((flags) => {
    const manner = `${language}${flags === 'gi' ? ', any case' : ''}`;
    return [
      [`one name, ${manner}`, new RegExp(spell(NAMES[3]), flags), text],
      [`five names, ${manner}`, new RegExp(NAMES.map(spell).join('|'), flags), text],
    ];
  });
});

/** Prose in which scenes of dialogue alternate with narrative, so that the speakers' names come in bursts. */
const novel = prose
  .split('\n')
  .map((line, i) => (i % 500 < 40 && line.trim() !== '' ? `${NAMES[i % 5]}: ${line.trim()}` : line))
  .join('\n');

const bursts = ['English', 'Russian'].map((language) => {
  const spell = LANGUAGES[language];
  return [`five names in bursts, ${language}`, new RegExp(NAMES.map(spell).join('|'), 'g'), spell(novel)];
});

const words = readWords().filter((word) => /^[a-z]+$/.test(word));
const anyOf = (count, isWanted = () => true) => spread(words.filter(isWanted), count).join('|');

/** What a finder of dates in prose looks for. */
const DATE_TOKENS = [
  String.raw`(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?Z?)`,
  String.raw`(\d{1,2}:\d\d(?::\d\d)?\s*(?:[ap]\.?m\.?)?)`,
  String.raw`(\d+(?:st|nd|rd|th)?)`,
  '(mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?',
  '(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)',
  `(${anyOf(700, (word) => word.length > 2 && word.length < 6)})`,
  String.raw`([/:,.\s_+@-]+)`,
  '(due|by|on|during|standard|daylight|time|date|of|to|through|between|until|at|day)',
].join('|');

const KEYWORDS =
  'break case catch class const continue debugger default delete do else enum export extends false finally for function if import in instanceof let new null return static super switch this throw true try typeof var void while yield async await';
const OPERATORS = '=== !== ... => == != <= >= && || ?? ?. ++ -- += -= { } ( ) [ ] ; , . < > = + - * ! ? :';
const LEXER = [
  String.raw`\s+`,
  String.raw`//.*`,
  String.raw`/\*[^]*?\*/`,
  String.raw`"(?:[^"\\\n]|\\.)*"`,
  String.raw`\d+(?:\.\d+)?`,
  ...KEYWORDS.split(' ').map((word) => `${word}\\b`),
  String.raw`[A-Za-z_$][\w$]*`,
  ...OPERATORS.split(' ').map((mark) => mark.replace(/./g, '\\$&')),
]
  .map((source) => `(${source})`)
  .join('|');

const withSecrets = code.replace(
  /^(?:.*\n){1,2000}/gm,
  '$&const id = "AKIAIOSFODNN7EXAMPLE", api_key = "0123456789abcdef0123";\n',
);
const assignments = (length, count) => `x=${'x'.repeat(length)}\n`.repeat(count);

/** Copies, as a program gets them from a reader of lines. */
const linesOf = (text) => text.split('\n').map((line) => Buffer.from(line).toString());

/** By kind: the name of each search, its regexp, and its text or a list of texts. */
export const SEARCHES = {
  names,
  bursts,
  shortLines: [
    ['each line for five names', new RegExp(NAMES.join('|'), 'g'), linesOf(novel.slice(0, 300_000))],
    ['each line for keys and values', /(\w+)=(\w+)/g, linesOf(log)],
    ['each line for space at its end', /\s+$/g, linesOf(code.slice(0, 300_000))],
    ['each line into lazy groups', /^(.*?) - (.*?) \[(.*?)\] "(.*?)" (\d+) (\d+)/g, linesOf(log)],
  ],
  tokenizers: [
    ['a tokenizer of 4 kB, any case', new RegExp(DATE_TOKENS, 'gi'), prose.slice(0, 200_000)],
    ['a lexer of 80 groups', new RegExp(LEXER, 'g'), code.slice(0, 200_000)],
  ],
  lines: [
    ['log lines into lazy groups', /^(.*?) - (.*?) \[(.*?)\] "(.*?)" (\d+) (\d+) "(.*?)"$/gm, log],
    ['log lines into fields', /^(\S+) \S+ (\S+) \[([^\]]+)\] "(\w+) (\S+) [^"]*" (\d{3}) (\d+)/gm, log],
    ['calls into lazy groups', /^\s*(.+?)\((.*?)\);$/gm, code],
  ],
  stars: [
    ['`.*.*=.*`, short lines', /.*.*=.*/g, assignments(30, 5000)],
    ['`.*.*=.*`, long lines', /.*.*=.*/g, assignments(1000, 20)],
  ],
  words: [
    ['words', /\b\w+\b/g, prose],
    ['long words', /\b\w{12,}\b/g, prose],
    ['Russian words', /\p{L}+/gu, inCyrillic(prose)],
  ],
  repeats: [
    ['ten capitalised words or more', /(?:[A-Z][a-z]+\s*){10,100}/g, prose],
    ['a hundred characters around a literal', /[A-Za-z]{10}\s+[\s\S]{0,100}Result[\s\S]{0,100}\s+[A-Za-z]{10}/g, code],
    ['eight to thirteen letters', /[A-Za-z]{8,13}/g, prose],
  ],
  secrets: [
    ['access keys', /((?:ASIA|AKIA|AROA|AIDA)([A-Z0-7]{16}))/g, withSecrets],
    ['named secrets', /(?:api_?key|secret|passw(?:or)?d)\w*\s*[:=]\s*["']([^"'\s]{16,})["']/gi, withSecrets],
    ['tokens', /\bgh[pousr]_[A-Za-z0-9]{36}\b|\bxox[abp]-[\w-]{10,}|-----BEGIN [A-Z ]+KEY-----/g, withSecrets],
  ],
  lists: [
    [
      '2,500 long words',
      new RegExp(
        anyOf(2500, (word) => word.length >= 15),
        'g',
      ),
      prose.slice(0, 250_000),
    ],
    ['5,000 whole words', new RegExp(`\\b(?:${anyOf(5000)})\\b`, 'g'), prose.slice(0, 250_000)],
  ],
};
