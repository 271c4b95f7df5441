/** Gives 32 random bits at a time. */
export type RandomWords = () => number;

/** The runtime's cryptographic randomness. */
export function secureWords(): RandomWords {
  const words = new Uint32Array(256);
  let used = 0;
  return () => {
    if (used % words.length === 0) crypto.getRandomValues(words);
    return words[used++ % words.length]!;
  };
}

/** The small fast counting generator (SFC32): repeatable, and not for secrets. */
export function seededWords(seed: string): RandomWords {
  let [a, b, c, counter] = [0, 0, 0, 1];
  const next = (): number => {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = Math.imul(c, 9);
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word >>> 0;
  };
  for (let i = 0; i < seed.length + 16; i++) {
    a ^= seed.charCodeAt(i) || 0;
    next();
  }
  return next;
}

/** A function that draws uniformly from 0 up to `bound`. Draws past the bound are rejected, so there is no bias. */
export function drawsBelow(bound: bigint, nextWord: RandomWords): () => bigint {
  const bits = (bound - 1n).toString(2).length;
  return () => {
    for (;;) {
      let digits = '0x';
      for (let drawn = 0; drawn < bits; drawn += 32) digits += nextWord().toString(16).padStart(8, '0');
      const draw = BigInt.asUintN(bits, BigInt(digits));
      if (draw < bound) return draw;
    }
  };
}
