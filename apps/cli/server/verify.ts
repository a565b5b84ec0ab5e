import { Clock, Config, refuseOtherSchema } from '#platform';
import { UpgradeReview, type Verification, Verifier } from '#proof';
import { plural } from '#values';
import { createContext } from '../../worker/context.js';
import { EXIT_ON_DIFFERENCE } from '../reconciliation.js';
import { Terminal } from '../terminal.js';
import { Lifetime } from './lifetime.js';
import { explainDatabaseFault } from './parts.js';
import { reachDatabase } from './stored.js';
import { upgradeReportOf } from './upgrade-report.js';

export interface Options {
  readonly dataDir: string;
  readonly index?: string;
  readonly head?: string;
  readonly upgrade?: boolean;
}

export function verify({ dataDir, index, head, upgrade }: Options): Promise<void> {
  return Lifetime.task(async (lifetime) => {
    const url = await reachDatabase(lifetime, dataDir);
    await refuseOtherSchema(url).catch(explainDatabaseFault);
    // It needs no queue, so a Redis that is away must not hold it up.
    const config = new Config({ ...process.env, DATABASE_URL: url, REDIS_URL: undefined });
    const app = await createContext(config, new Clock());
    lifetime.onStop(() => app.close());
    const terminal = new Terminal();
    const onProgress = (doing: string) => terminal.progress(() => `Verifying ${doing}`);
    const verification = await app
      .get(Verifier)
      .verify({ index, head, onProgress })
      .catch(explainDatabaseFault)
      .finally(() => terminal.finish());
    console.log(reportOf(verification));
    if (!verification.intact) process.exitCode = EXIT_ON_DIFFERENCE;
    if (!upgrade) return;
    const differences = await app
      .get(UpgradeReview)
      .differences({ index, onProgress: (id) => terminal.progress(() => `Comparing ${id}`) })
      .catch(explainDatabaseFault)
      .finally(() => terminal.finish());
    console.log(upgradeReportOf(differences));
  });
}

function reportOf({ intact, differences, checked, head }: Verification): string {
  if (!intact) {
    const lines = differences.map(({ part, message }) => `  ${part}: ${message}`);
    return ['Verification failed. The first difference in each part:', ...lines].join('\n');
  }
  const counts = [
    plural(checked.indices, 'index', 'indices'),
    plural(checked.calculations, 'calculation'),
    plural(checked.levels, 'level'),
    plural(checked.states, 'state'),
    plural(checked.files, 'file'),
    plural(checked.uploads, 'upload'),
    plural(checked.sealedTables, 'sealed table'),
    plural(checked.signedHeads, 'signed head'),
    plural(checked.feedEvents, 'feed event'),
    plural(checked.auditEntries, 'audit entry', 'audit entries'),
  ];
  return `Verified ${counts.join(', ')}.${head && `\nThe head of the audit log is ${head}`}`;
}
