import type { Command } from 'commander';
import { withDataDir } from './serve.js';

const backups = () => import('../server/backups.js');

export function registerBackup(program: Command): void {
  withDataDir(program.command('backup <file>'))
    .description('write the whole database to a file, also while the platform runs')
    .action(async (file: string, { dataDir }: { dataDir: string }) =>
      (await backups()).backUpTo(file, dataDir),
    );
  withDataDir(program.command('restore <file>'))
    .description('load a backup into a new data folder or an empty database')
    .action(async (file: string, { dataDir }: { dataDir: string }) =>
      (await backups()).restoreFrom(file, dataDir),
    );
  withDataDir(program.command('rotate-key'))
    .description('add a new key for encrypting stored credentials to the key file')
    .action(async ({ dataDir }: { dataDir: string }) =>
      (await import('../server/encryption-key.js')).rotateKey(dataDir),
    );
}
