import type { Command } from 'commander';
import { formatOption } from '../options.js';
import type { files } from '../remote/day-files.js';
import type { proposals } from '../remote/proposals.js';
import type { status } from '../remote/status.js';
import { remoteCommand } from './remote.js';

/** What a script that watches the day needs to read. */
export function registerOperations(program: Command): void {
  remoteCommand(program, 'status [index]', 'print the day of each live index, and open alerts')
    .addOption(formatOption())
    .option('--check', 'exit with 1 if an alert is open, or an index is held or has failed')
    .action(async (...args: Parameters<typeof status>) =>
      (await import('../remote/status.js')).status(...args),
    );

  remoteCommand(program, 'files <index>', "list a day's files, print one, or save them")
    .argument('[date]', 'the day', 'latest')
    .argument('[name]', 'one file, such as levels.csv')
    .option('--version <number>', 'an earlier version of the level')
    .option('--out <folder>', 'save the files there, checked against their manifest')
    .addOption(formatOption())
    .action(async (...args: Parameters<typeof files>) =>
      (await import('../remote/day-files.js')).files(...args),
    );

  remoteCommand(program, 'proposals [id]', 'list proposals, or print one as JSON')
    .option('--status <status>', 'open, approved, rejected or withdrawn')
    .option('--index <id>', 'only those about this index')
    .addOption(formatOption())
    .action(async (...args: Parameters<typeof proposals>) =>
      (await import('../remote/proposals.js')).proposals(...args),
    );
}
