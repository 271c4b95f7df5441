// Finds Chromium. Run as a script, it only tells by its exit code whether there is one.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const candidates = ['chromium', 'google-chrome', 'chromium-browser'].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);

/** The path of the browser, if there is one. */
export const browserPath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));

if (process.argv[1] === import.meta.filename && !browserPath) process.exitCode = 1;
