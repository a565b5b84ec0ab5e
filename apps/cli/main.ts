#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { InputError } from '#values';
import { COMMANDS } from './commands.js';
import { ignoreClosedReader } from './stdout.js';

const { version } = createRequire(import.meta.url)('indexdesk/package.json') as { version: string };

const program = new Command('indexdesk')
  .description('Calculate, publish and prove financial indices.')
  .version(version)
  // Some commands have a --version of their own, for a level's.
  .enablePositionalOptions()
  .showHelpAfterError('Add --help for the options.');
for (const register of COMMANDS) register(program);

process.stdout.on('error', ignoreClosedReader);

try {
  await program.parseAsync();
} catch (error) {
  // Not thrown on: a server's handler of uncaught errors would take it, and the exit code would be 0.
  console.error(error instanceof InputError ? `indexdesk: ${error.message}` : error);
  process.exitCode = 1;
}
