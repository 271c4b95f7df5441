// `@heddle/guard/register` in Node, Bun and Deno. The options come from the environment.
import { register } from './setup.js';

register();
