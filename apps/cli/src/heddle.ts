#!/usr/bin/env node
import { CommanderError } from 'commander';
import { reportFailure } from './terminal/failure.js';
import { heedSignals } from './terminal/signals.js';
import { flush } from './output/stdout.js';
import { createProgram } from './program.js';

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has already printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else reportFailure(error);
}
await flush();
await heedSignals();
