// `RegExp.$1` and its like tell of the last match by the runtime's engine. Heddle's own engines do not set them, and
// the regexps inside Heddle do. So once some code is known to read them, their getters are replaced. After each guarded
// call the runtime's last match is a marker, and while that is so, the getters answer from what was saved here.

const MARKER = '\0heddle';
const MARK = /\0heddle/;

/** The names of each. */
const NAMES = [
  ['$_', 'input'],
  ['$&', 'lastMatch'],
  ['$+', 'lastParen'],
  ['$`', 'leftContext'],
  ["$'", 'rightContext'],
  ...Array.from('123456789', (digit) => [`$${digit}`]),
];

/** The runtime's own getters, and the saved values, in that order. */
let getters: (() => string)[] | undefined;
let saved: (string | undefined)[] = [];

/** A bundler would drop a match whose result is not used. */
let hasMarked = false;

const isMarked = (): boolean => hasMarked && getters![0]!.call(RegExp) === MARKER;

/** Whether the guard has to keep them. */
export const keepsStatics = (): boolean => getters !== undefined;

/** Makes them right from now on, at some cost to every guarded regexp. */
export function keepStatics(): void {
  if (getters) return;
  const descriptors: Record<string, PropertyDescriptor | undefined> = Object.getOwnPropertyDescriptors(RegExp);
  if (!NAMES.flat().every((name) => descriptors[name]?.configurable)) return;
  getters = NAMES.map(([name]) => Reflect.get(descriptors[name!]!, 'get') as () => string);
  NAMES.forEach((names, i) => {
    const get = (): string => (isMarked() ? (saved[i] ?? '') : getters![i]!.call(RegExp));
    for (const name of names) Object.defineProperty(RegExp, name, { get });
  });
}

/** Runs a job of the guard's own, and leaves them as they were. */
export function sparingStatics<Result>(job: () => Result): Result {
  if (!getters) return job();
  if (!isMarked()) saved = getters.map((get) => get.call(RegExp));
  try {
    return job();
  } finally {
    hasMarked = MARK.test(MARKER);
  }
}

/** Runs an `exec`, and leaves them as the runtime would have. */
export function withStatics(exec: () => RegExpExecArray | null): RegExpExecArray | null {
  const match = sparingStatics(exec);
  if (match) {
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
  return match;
}
