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
  if (!(error instanceof InputError)) throw error;
  console.error(`indexdesk: ${error.message}`);
  process.exitCode = 1;
}
