// Just enough of WebAssembly's binary format to write functions over 32-bit integers.

/** What a branch goes to: the end of a block, or the start of a loop. */
export type Label = symbol;

/** Instructions, with the depth of each branch still to be worked out. */
export type Code =
  number | readonly Code[] | { readonly branch: Label } | { readonly label: Label | undefined; readonly body: Code };

const [I32, VOID, END] = [0x7f, 0x40, 0x0b];

function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [(value & 127) | 128, ...signed(value >> 7)];
}

/** A constant. */
export const int = (value: number): Code => [0x41, value >= 0 && value < 64 ? value : signed(value)];
/** Reads a local variable. */
export const get = (local: number): Code => [0x20, unsigned(local)];
/** Writes one. */
export const put = (local: number, value: Code): Code => [value, 0x21, unsigned(local)];
/** Reads a global variable. */
export const getGlobal = (global: number): Code => [0x23, global];
/** Writes one. */
export const putGlobal = (global: number, value: Code): Code => [value, 0x24, global];

const binary =
  (opcode: number) =>
  (a: Code, b: Code): Code => [a, b, opcode];

/** The operators. `below` is unsigned, so -1 is below nothing. */
export const is = {
  equal: binary(0x46),
  other: binary(0x47),
  less: binary(0x48),
  below: binary(0x49),
  atLeast: binary(0x4e),
};
/** Arithmetic, and the logic that works out both sides. */
export const math = {
  add: binary(0x6a),
  sub: binary(0x6b),
  and: binary(0x71),
  or: binary(0x72),
  left: binary(0x74),
  right: binary(0x75),
};
/** 1 for 0, and 0 for anything else. */
export const not = (value: Code): Code => [value, 0x45];

/** A 64-bit constant, from its bits, the lowest first. */
export function longOf(bits: readonly number[]): Code {
  // Ten groups of seven bits, of which those past the last repeat it.
  const groupAt = (first: number): number =>
    [0, 1, 2, 3, 4, 5, 6].reduce((group, i) => group | (bits[Math.min(first + i, 63)]! << i), first < 63 ? 128 : 0);
  return [0x42, Array.from({ length: 10 }, (_, i) => groupAt(7 * i))];
}

/** The bit at an index below 128 of two such constants. */
export const bitOf = (halves: Code, index: number): Code =>
  math.and([halves, is.below(get(index), int(64)), 0x1b, get(index), 0xad, 0x88, 0xa7], int(1));

/** Reads and writes the memory. */
export const memory = {
  unit: (address: Code): Code => [address, 0x2f, 1, 0],
  putUnit: (address: Code, value: Code): Code => [address, value, 0x3b, 1, 0],
  word: (address: Code): Code => [address, 0x28, 2, 0],
  putWord: (address: Code, value: Code): Code => [address, value, 0x36, 2, 0],
};

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];

/** Operations on eight 16-bit lanes at once. A comparison fills the lanes in which it holds. */
export const lanes = {
  of: (units: readonly number[]): Code => [simd(0x0c), units.map((unit) => [unit & 255, (unit >> 8) & 255])],
  all: (unit: number): Code => lanes.of(Array<number>(8).fill(unit)),
  splat: (value: Code): Code => [value, simd(0x10)],
  load: (address: Code): Code => [address, simd(0x00), 0, 0],
  store: (address: Code, value: Code): Code => [address, value, simd(0x0b), 0, 0],
  and: (a: Code, b: Code): Code => [a, b, simd(0x4e)],
  or: (a: Code, b: Code): Code => [a, b, simd(0x50)],
  sub: (a: Code, b: Code): Code => [a, b, simd(0x91)],
  equal: (a: Code, b: Code): Code => [a, b, simd(0x2d)],
  /** Signed. */
  greater: (a: Code, b: Code): Code => [a, b, simd(0x31)],
  /** An integer with the top bit of each byte. */
  bits: (value: Code): Code => [value, simd(0x64)],
};

/** The index of the lowest bit that is set. */
export const lowestBit = (value: Code): Code => [value, 0x68];

const nested = (opcode: number, type: number, body: Code, label?: Label): Code => [opcode, type, { label, body }, END];

/** Statements that a branch to the label leaves. */
export function block(body: (end: Label) => Code): Code {
  const label = Symbol();
  return nested(0x02, VOID, body(label), label);
}

/** Statements that a branch to the label begins again. */
export function loop(body: (again: Label) => Code): Code {
  const label = Symbol();
  return nested(0x03, VOID, body(label), label);
}

/** Goes to a label. */
export const jump = (branch: Label): Code => [0x0c, { branch }];
/** Goes to a label if a condition holds. */
export const jumpIf = (condition: Code, branch: Label): Code => [condition, 0x0d, { branch }];
/** The `if` of statements. */
export const when = (condition: Code, then: Code, otherwise?: Code): Code => [
  condition,
  nested(0x04, VOID, otherwise === undefined ? then : [then, 0x05, otherwise]),
];
/** The `if` of values. */
export const either = (condition: Code, then: Code, otherwise: Code): Code => [
  condition,
  nested(0x04, I32, [then, 0x05, otherwise]),
];
/** Runs the case whose number a table has at an index, if it has one. */
export function dispatch(index: Code, table: readonly number[], cases: readonly Code[]): Code {
  return block((end) => {
    const depths = [...table, -1].map((one) => unsigned(one < 0 ? cases.length : one));
    const jumping = [index, 0x0e, unsigned(table.length), depths];
    return cases.reduce<Code>((inner, one) => [block(() => inner), one, jump(end)], jumping);
  });
}
/** Returns from the function. */
export const give = (value: Code): Code => [value, 0x0f];
/** Calls a function. The imports are numbered first. */
export const call = (index: number, ...args: Code[]): Code => [args, 0x10, unsigned(index)];

/** A function that gives an integer. Its parameters are the first of its variables. */
export interface Routine {
  readonly parameters: number;
  readonly variables: number;
  readonly body: Code;
}

function emit(code: Code, into: number[], labels: (Label | undefined)[]): void {
  if (typeof code === 'number') {
    into.push(code);
  } else if (Array.isArray(code)) {
    for (const part of code as Code[])
      if (typeof part === 'number') into.push(part);
      else emit(part, into, labels);
  } else if ('branch' in code) {
    into.push(...unsigned(labels.length - 1 - labels.lastIndexOf(code.branch)));
  } else if ('body' in code) {
    labels.push(code.label);
    emit(code.body, into, labels);
    labels.pop();
  }
}

function flat(code: Code): number[] {
  const bytes: number[] = [];
  emit(code, bytes, []);
  return bytes;
}

function sized(code: Code): number[] {
  const bytes = flat(code);
  return unsigned(bytes.length).concat(bytes);
}

/** A routine in the binary format. */
export interface Assembled {
  readonly parameters: number;
  readonly bytes: Uint8Array;
}

/** Turns a routine into bytes. */
export function assemble({ parameters, variables, body }: Routine): Assembled {
  return { parameters, bytes: new Uint8Array(sized([1, unsigned(variables - parameters), I32, body, END])) };
}

/**
 * A module that imports the memory `m` and the function `f`, of two parameters, from `h`. It has so many global variables,
 * and exports its first routine as `e`.
 */
export function moduleOf(routines: readonly Assembled[], globals: number): Uint8Array<ArrayBuffer> {
  const section = (id: number, items: readonly Code[]): Code => [id, sized([unsigned(items.length), items])];
  const name = (letter: string): Code => [1, letter.charCodeAt(0)];
  // The type with so many parameters has that number.
  const most = routines.reduce((count, { parameters }) => Math.max(count, parameters), 2);
  const types = Array.from({ length: most + 1 }, (_, count) => [0x60, sized(Array<number>(count).fill(I32)), 1, I32]);
  const signatures = routines.map(({ parameters }) => unsigned(parameters));
  const count = unsigned(routines.length);
  const head = flat([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, types),
    section(2, [
      [name('h'), name('m'), 2, 0, 1],
      [name('h'), name('f'), 0, 2],
    ]),
    section(3, signatures),
    section(6, Array<Code>(globals).fill([I32, 1, int(0), END])),
    section(7, [[name('e'), 0, 1]]),
    [10, unsigned(routines.reduce((size, { bytes }) => size + bytes.length, count.length)), count],
  ]);
  return Buffer.concat([new Uint8Array(head), ...routines.map(({ bytes }) => bytes)]);
}
