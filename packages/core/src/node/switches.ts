import type { Setting } from '../engines/switches.js';

/** The switches of the engines that only Node has. Tests and benchmarks force each on and off. */
export const nodeSwitches: Record<'vector' | 'generated', Setting> = {
  /** Looking for needles with WebAssembly. */
  vector: 'auto',
  /** Running a regexp as WebAssembly that is generated for it. */
  generated: 'auto',
};
