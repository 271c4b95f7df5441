// Bytes are read several times as fast as the units of a string, and the runtime copies ASCII almost for free.

/** The most text to copy at once: little enough to stay in the processor's cache. */
export const BLOCK = 4096;

/** What was copied last. */
export const copied: Uint8Array = /* @__PURE__ */ new Uint8Array(BLOCK + 1);

let encoder: InstanceType<typeof TextEncoder> | undefined;

/** Copies a block to `copied`, and tells whether it is all ASCII. */
export function copyAscii(block: string): boolean {
  const { read, written } = (encoder ??= new TextEncoder()).encodeInto(block, copied);
  return read === block.length && written === read;
}
