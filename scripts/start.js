import './setup.js';

// npm runs scripts from the repository's root, but file names are relative to where it was called.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../apps/cli/dist/heddle.js');
