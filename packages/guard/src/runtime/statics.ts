// `RegExp.$1` and the other legacy statics tell of the runtime's last match. Heddle's engines do not set them, and the
// regexps inside those engines do. So after each search by Heddle the runtime's last match is a marker, and while that
// is so, the getters answer from what was saved here.
import { nativeExec, NativeRegExp, type Method } from './built-ins.js';

const MARKER = '\0heddle';
const MARK = /\0/;

/** The names of each static, in the order in which their values are saved. */
const NAMES = [
  ['$_', 'input'],
  ['$&', 'lastMatch'],
  ['$+', 'lastParen'],
  ['$`', 'leftContext'],
  ["$'", 'rightContext'],
  ...Array.from('123456789', (digit) => [`$${digit}`]),
];

/** The runtime's getters. There are none if it lacks the statics, or if they are frozen. */
let getters: Method<string>[] = [];
let saved: (string | undefined)[] = [];

const isMarked = (): boolean => getters[0]!.call(NativeRegExp) === MARKER;

/** Replaces the accessors of the statics. */
export function keepStatics(): void {
  const accessors = NAMES.map(([name]) => Reflect.getOwnPropertyDescriptor(NativeRegExp, name!));
  if (!accessors.every((accessor) => accessor?.configurable && accessor.get)) return;
  getters = accessors.map((accessor) => accessor!.get as Method<string>);
  const setInput = accessors[0]!.set as Method;
  NAMES.forEach((names, i) => {
    const accessor: PropertyDescriptor = {
      get(): string {
        const value = getters[i]!.call(this);
        return isMarked() ? (saved[i] ?? '') : value;
      },
    };
    if (i === 0)
      accessor.set = function (text: string): void {
        if (isMarked()) saved[0] = ''.concat(text);
        else setInput.call(this, text);
      };
    for (const name of names) Reflect.defineProperty(NativeRegExp, name, accessor);
  });
}

/** Whether the guard's own regexps may have run since the statics were last restored. */
let isDisturbed = false;

/** Saves the statics, before the guard runs a regexp of its own. */
export function saveStatics(): void {
  if (!isDisturbed && getters.length > 0 && !isMarked()) saved = getters.map((get) => get.call(NativeRegExp));
  isDisturbed = true;
}

/** Makes the statics tell of a match, or without one, of what was saved. */
export function restoreStatics(match?: RegExpExecArray | null): void {
  if (match || isDisturbed) nativeExec.call(MARK, MARKER);
  isDisturbed = false;
  if (!match) return;
  const { 0: matched, index, input, length } = match;
  saved = [
    input,
    matched,
    length > 1 ? match[length - 1] : '',
    input.slice(0, index),
    input.slice(index + matched.length),
  ];
  for (let group = 1; group < Math.min(length, 10); group++) saved.push(match[group]);
}
