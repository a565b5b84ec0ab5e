import { type Command, Option } from 'commander';
import { dateArgument } from '../arguments.js';
import { withDataOptions } from '../options.js';
import type * as Importing from '../remote/import.js';
import type * as Indices from '../remote/indices.js';
import { DEFAULT_PORT } from './serve.js';

/** A command that talks to a running platform. */
export function remoteCommand(program: Command, usage: string, description: string): Command {
  const url = new Option('--url <address>', 'the platform').default(
    `http://127.0.0.1:${DEFAULT_PORT}`,
  );
  return program
    .command(usage)
    .description(description)
    .addOption(url.env('INDEXDESK_URL'))
    .addOption(new Option('--key <key>', 'an API key').env('INDEXDESK_KEY'));
}

const indices = () => import('../remote/indices.js');

export function registerRemote(program: Command): void {
  const importing = remoteCommand(
    program,
    'import <paths...>',
    'import files, folders or SYMBOL=FILE',
  )
    .option('--dry-run', 'show what would change, and store nothing')
    .option('--reason <text>', 'why something that a published level used is changed');
  withDataOptions(importing)
    .option('--index <id>', "the index of a fund's holdings")
    .option('--mapping <name>', 'read the columns as this saved mapping says')
    .action(async (paths: string[], options: Importing.ImportOptions) =>
      (await import('../remote/import.js')).importFiles(paths, options),
    );

  remoteCommand(program, 'apply <definitions...>', 'add or change draft indices')
    .option('--dry-run', 'check, and store nothing')
    .action(async (...args: Parameters<typeof Indices.apply>) => (await indices()).apply(...args));

  remoteCommand(program, 'run <index>', 'calculate an index, after those that it reads')
    .option('--to <date>', 'the last day (default: as far as closes and data allow)', dateArgument)
    .action(async (...args: Parameters<typeof Indices.run>) => (await indices()).run(...args));

  remoteCommand(program, 'launch <index>', "make a draft's history official").action(
    async (...args: Parameters<typeof Indices.launch>) => (await indices()).launch(...args),
  );

  remoteCommand(program, 'levels <index>', 'print levels as CSV')
    .option('--from <date>', 'the first day', dateArgument)
    .option('--to <date>', 'the last day', dateArgument)
    .option('--as-of <instant>', 'what had been published by then, as 2024-03-01T21:00:00Z')
    .action(async (...args: Parameters<typeof Indices.levels>) =>
      (await indices()).levels(...args),
    );

  remoteCommand(program, 'explain <index> <date>', "print a level's terms and inputs as JSON")
    .option('--version <number>', 'an earlier version of the level')
    .action(async (...args: Parameters<typeof Indices.explain>) =>
      (await indices()).explain(...args),
    );
}
