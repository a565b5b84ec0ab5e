import { type Command, InvalidArgumentError } from 'commander';
import { formatOption, toleranceOption, withTableOptions } from '../options.js';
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
    .option('--upgrade', 'also list the live indices whose history the latest engines would change')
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

  const reconciling = remoteCommand(
    program,
    'reconcile <file>',
    "print the differences from a calculation agent's levels",
  )
    .option('--index <id>', 'only this index; a file with no index column needs it')
    .addOption(toleranceOption())
    .option('--as-of <instant>', 'compare with what had been published by then')
    .addOption(formatOption());
  withTableOptions(reconciling).action(async (...args: Parameters<typeof Reconciling.reconcile>) =>
    (await import('../remote/reconcile.js')).reconcile(...args),
  );
}
