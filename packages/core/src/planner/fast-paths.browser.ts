// What `#fast-paths` is wherever it is not `fast-paths.node.ts`. A browser's bundle stays small, and has no WebAssembly.
import { Prefilter } from '../engines/prefilter/prefilter.js';
import type * as node from './fast-paths.node.js';

/** A regexp that the runtime would misread is interpreted. */
export const mend: typeof node.mend = undefined;

/** The prefilter for a needle. */
export const prefilterFor: typeof node.prefilterFor = (needle, unicode) => needle && new Prefilter(needle, unicode);

/** No regexp is compiled. */
export const compileProgram: typeof node.compileProgram = () => [].values();

/** Keywords have no prefilter. */
export const prefilterOfWords: typeof node.prefilterOfWords = () => undefined;

/** Rules have no shortcuts. */
export const shortcutsOf: typeof node.shortcutsOf = () => undefined;
