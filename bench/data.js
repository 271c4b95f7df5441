import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const WORD_LIST = '/usr/share/dict/american-english-huge';
export const COMMAND = join(import.meta.dirname, '../apps/cli/dist/heddle.js');

function read(path) {
  if (existsSync(path)) return readFileSync(path);
  console.error(`${path} is missing. On Debian: apt-get install dict-gcide wamerican-huge ripgrep time`);
  process.exit(2);
}

/** The 40 MB of Webster's dictionary. */
export const readText = () => gunzipSync(read('/usr/share/dictd/gcide.dict.dz')).toString('latin1');

/** 348,454 English words. */
export const readWords = () => read(WORD_LIST).toString().trim().split('\n');

/** About so many items, evenly spread over a list. */
export const spread = (items, count) => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);

/** The paths of the files in the installed dependencies, such as `typescript/lib/tsc.js`. */
export function readPaths() {
  const paths = [];
  const enter = (folder, prefix) => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) enter(join(folder, entry.name), `${prefix}${entry.name}/`);
      else if (entry.isFile()) paths.push(prefix + entry.name);
    }
  };
  const store = join(import.meta.dirname, '../node_modules/.pnpm');
  for (const name of readdirSync(store)) if (name.includes('@')) enter(join(store, name, 'node_modules'), '');
  return paths.sort().join('\n').split('\n');
}

/** The text with each Latin letter replaced by a Cyrillic one. */
export function inCyrillic(text) {
  const letters = Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
  const shifted = letters.map((code) => ((code | 32) >= 97 && (code | 32) <= 122 ? code + 0x3cf : code));
  return Buffer.from(shifted.buffer).toString('utf16le');
}

/** The text with each three letters as one Chinese character, and no spaces between words. */
export function inChinese(text) {
  const charOf = (letters) =>
    String.fromCharCode(0x4e00 + ([...letters].reduce((sum, char) => 31 * sum + char.charCodeAt(0), 0) % 5000));
  return text.replace(/[A-Za-z]{1,3}/g, charOf).replace(/ +/g, '');
}

/** A web server's log of so many lines, the same every time. */
export function makeLog(lines) {
  const words = spread(readWords(), 3000).filter((word) => /^[a-z]+$/.test(word));
  let state = 1;
  const below = (bound) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8) % bound;
  const pick = (list) => list[below(list.length)];
  const two = (bound) => String(below(bound)).padStart(2, '0');
  return Array.from({ length: lines }, () => {
    const address = [10, below(256), below(256), below(256)].join('.');
    const time = `${1 + below(28)}/${pick(['Jan', 'Feb', 'Mar'])}/2024:${two(24)}:${two(60)}:${two(60)} +0000`;
    const query = below(3) ? '' : `?${pick(['id', 'page', 'user'])}=${below(9999)}`;
    const request = `${pick(['GET', 'GET', 'GET', 'POST'])} /${pick(words)}/${pick(words)}${query} HTTP/1.1`;
    const status = below(50) ? pick([200, 200, 200, 304, 404]) : 500;
    return `${address} - ${below(4) ? '-' : pick(words)} [${time}] "${request}" ${status} ${below(50_000)} "curl/8.${below(9)}"\n`;
  }).join('');
}

/** A path for a file that is removed when the process ends. */
export function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), 'heddle-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** The most memory that a command takes, in MB. */
export function peakOf(args) {
  const { stderr } = spawnSync('time', ['-f', '%M', ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
  return Math.round(/\d+\n$/.exec(stderr)[0] / 1000);
}
