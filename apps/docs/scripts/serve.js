// Serves the built site on this machine only. Browsers do not start workers from file: addresses.
import { join } from 'node:path';
import { context } from 'esbuild';

const server = await context({});
const { port } = await server.serve({ servedir: join(import.meta.dirname, '../dist'), host: '127.0.0.1' });
console.log(`The site is at http://127.0.0.1:${port}/`);
