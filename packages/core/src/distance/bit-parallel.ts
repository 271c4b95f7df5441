/** For each symbol, the rows of the present strip that hold it. All zero between calls. */
let rowsOf = /* @__PURE__ */ new Int32Array(0);

function masksFor(symbols: number): Int32Array {
  if (rowsOf.length < symbols) rowsOf = new Int32Array(symbols);
  return rowsOf;
}

/**
 * Myers' bit-vector edit distance for a `short` text of 1 to 32 units, straight from the strings. A column of the
 * distance table is two words: the rows where it goes up by one, and those where it goes down.
 * Gives -1 if either text has a surrogate.
 */
export function shortDistance(short: string, long: string): number {
  const masks = masksFor(0x10000);
  const last = short.length - 1;
  let surrogates = false;
  for (let i = 0; i <= last; i++) {
    const unit = short.charCodeAt(i);
    masks[unit]! |= 1 << i;
    if ((unit & 0xf800) === 0xd800) surrogates = true;
  }
  let up = -1;
  let down = 0;
  let distance = short.length;
  for (let j = 0; j < long.length; j++) {
    const unit = long.charCodeAt(j);
    if ((unit & 0xf800) === 0xd800) surrogates = true;
    const equal = masks[unit]! | down;
    const same = ((((equal & up) + up) | 0) ^ up) | equal;
    const right = down | ~(same | up);
    const left = up & same;
    distance += ((right >>> last) & 1) - ((left >>> last) & 1);
    const shifted = (right << 1) | 1;
    up = (left << 1) | ~(same | shifted);
    down = shifted & same;
  }
  for (let i = 0; i <= last; i++) masks[short.charCodeAt(i)] = 0;
  return surrogates ? -1 : distance;
}

const GOES_UP = 1;
const GOES_DOWN = 2;
const MAY_SWAP = 4;
const fewCarries = /* @__PURE__ */ new Uint8Array(4096);

/**
 * The same for any length, in strips of 32 rows, with Hyyrö's step for transpositions. Symbols are below `symbols`.
 * Between strips, each column carries how the distance changes along the bottom row.
 */
export function stripDistance(a: Int32Array, b: Int32Array, symbols: number, transpositions: boolean): number {
  const masks = masksFor(symbols);
  const carries = (b.length > fewCarries.length ? new Uint8Array(b.length) : fewCarries).fill(GOES_UP, 0, b.length);
  const swapMask = transpositions ? -1 : 0;
  for (let top = 0; top < a.length; top += 32) {
    const last = Math.min(a.length - top, 32) - 1;
    for (let i = 0; i <= last; i++) masks[a[top + i]!]! |= 1 << i;
    let up = -1;
    let down = 0;
    let same = 0;
    let previous = 0;
    for (let j = 0; j < b.length; j++) {
      const carry = carries[j]!;
      const rows = masks[b[j]!]!;
      const swappable = ~same & rows;
      const swapped = ((swappable << 1) | (carry >> 2)) & previous & swapMask;
      const equal = rows | ((carry >> 1) & 1);
      same = ((((equal & up) + up) | 0) ^ up) | equal | down | swapped;
      const right = down | ~(same | up);
      const left = up & same;
      carries[j] = ((right >>> last) & 1) * GOES_UP + ((left >>> last) & 1) * GOES_DOWN + (swappable >>> 31) * MAY_SWAP;
      const shifted = (right << 1) | (carry & 1);
      up = (left << 1) | ((carry >> 1) & 1) | ~(same | shifted);
      down = shifted & same;
      previous = rows;
    }
    for (let i = 0; i <= last; i++) masks[a[top + i]!] = 0;
  }
  let distance = a.length;
  for (let j = 0; j < b.length; j++) distance += (carries[j]! & 1) - ((carries[j]! >> 1) & 1);
  return distance;
}
