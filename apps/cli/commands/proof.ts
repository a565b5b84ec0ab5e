import { type Command, InvalidArgumentError, Option } from 'commander';
import { basisPoints } from '../arguments.js';
import type * as Evidence from '../remote/evidence.js';
import type * as Reconciling from '../remote/reconcile.js';
import type * as Verifying from '../server/verify.js';
import { remoteCommand } from './remote.js';
import { withDataDir } from './serve.js';

function hashArgument(text: string): string {
  if (/^[\da-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError('Write the 64 hexadecimal digits that verify printed.');
}

export function registerProof(program: Command): void {
  withDataDir(program.command('verify'))
    .description('replay all that was published, and check it against its hashes and the audit log')
    .option('--index <id>', 'only this index')
    .option(
      '--head <hash>',
      'an earlier head of the audit log, which it must still hold',
      hashArgument,
    )
    .action(async (options: Verifying.Options) =>
      (await import('../server/verify.js')).verify(options),
    );

  remoteCommand(
    program,
    'evidence <index> <date> <folder>',
    'save the files that reproduce a level',
  )
    .option('--version <number>', 'an earlier version of the level')
    .action(async (...args: Parameters<typeof Evidence.saveEvidence>) =>
      (await import('../remote/evidence.js')).saveEvidence(...args),
    );

  remoteCommand(
    program,
    'reconcile <file>',
    "print the differences from a calculation agent's levels",
  )
    .option('--index <id>', 'only this index; a file with no index column needs it')
    .option('--tolerance-bps <bps>', 'the largest difference that passes (default: 0)', basisPoints)
    .option('--as-of <instant>', 'compare with what had been published by then')
    .addOption(
      new Option('--format <format>', 'the output').choices(['csv', 'json']).default('csv'),
    )
    .optionsGroup('For a file that cannot tell:')
    .option('--date-order <order>', 'dmy, mdy or ymd')
    .option('--decimal-mark <mark>', 'a point or a comma')
    .option('--encoding <name>', 'of text that is neither UTF-8 nor marked')
    .option('--sheet <name>', 'the sheet of a workbook')
    .action(async (...args: Parameters<typeof Reconciling.reconcile>) =>
      (await import('../remote/reconcile.js')).reconcile(...args),
    );
}
