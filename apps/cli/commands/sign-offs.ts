import { Argument, type Command } from 'commander';
import { formatOption } from '../options.js';
import type { decide, signOffs } from '../remote/sign-offs.js';
import type { Options } from '../server/recover.js';
import { remoteCommand } from './remote.js';
import { withDataDir } from './serve.js';

const remote = () => import('../remote/sign-offs.js');

export function registerSignOffs(program: Command): void {
  remoteCommand(program, 'sign-offs [id]', 'list sign-offs, or print one with its preview as JSON')
    .option('--status <status>', 'open, approved, rejected, withdrawn or lapsed')
    .addOption(formatOption())
    .action(async (...args: Parameters<typeof signOffs>) => (await remote()).signOffs(...args));

  remoteCommand(
    program,
    'decide <sign-off>',
    "approve or reject another's change, or withdraw yours",
  )
    .addArgument(new Argument('<decision>').choices(['approve', 'reject', 'withdraw']))
    .option('--comment <text>', 'for the record')
    .action(async (...args: Parameters<typeof decide>) => (await remote()).decide(...args));

  withDataDir(program.command('recover-dual-control'))
    .description('turn dual control off from the server, for an admin who has no second')
    .requiredOption('--admin <email>', 'the admin who does so')
    .requiredOption('--reason <text>', 'why, for the audit log')
    .action(async (options: Options) =>
      (await import('../server/recover.js')).recoverDualControl(options),
    );
}
