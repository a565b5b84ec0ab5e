#!/usr/bin/env node
import { Command } from 'commander';
import { InputError } from '#values';
import { COMMANDS } from './commands.js';

const program = new Command('indexdesk')
  .description('Calculate, publish and prove financial indices.')
  .showHelpAfterError('Add --help for the options.');
for (const register of COMMANDS) register(program);

// A reader that stops early, as `head` does, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`indexdesk: ${error.message}`);
  process.exitCode = 1;
}
