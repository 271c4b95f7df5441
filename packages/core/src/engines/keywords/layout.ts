// What the hot loops read. This file imports nothing, which lets a bundler put the numbers in their places.

/** A state is the offset of four words in the trie's cells. This one holds its parent, or 0 while the slot is free. */
export const PARENT = 0;
/** The child for a byte is the state `base + 4 * byte`, if that state's parent is this one. 0 until it is expanded. */
export const BASE = 1;
/** Once linked: the state of the longest proper suffix that is also in the trie. */
export const FAIL = 2;
/** One more than the index of the state's keyword. Without one, and once linked: minus that of its longest suffix. */
export const OUTPUT = 3;
/** The state of the empty prefix. Before it lies room for a child on every byte, so that no look-up strays. */
export const ROOT = 1024;

/** No character is spelt with this byte. */
export const NO_BYTE = 0xff;

// An entry of the window is the rank of a byte, with these flags.

/** The byte begins a character, and some keyword. */
export const BEGINS = 0x100;
/** A match may start after the byte. */
export const FREES = 0x200;
/** The byte begins a character, before which a match may end. */
export const BOUNDS = 0x400;
