import { nodeOnly } from '../planner/node-only.js';
import { prefilters } from '../engines/prefilter/prefilter.js';
import { HotRegExp } from './hot-regexp.js';
import { keywordSkipper } from '../engines/wasm/vector/keyword-skipper.js';
import { VectorPrefilter } from '../engines/wasm/vector/vector-prefilter.js';

prefilters.Class = VectorPrefilter;
nodeOnly.hotPathFor = (plan) => new HotRegExp(plan);
nodeOnly.skipperFor = keywordSkipper;
