import { Clock, Config, refuseOtherSchema } from '#platform';
import { DualControlSetting } from '#sign-offs';
import { createContext } from '../../worker/context.js';
import { Lifetime } from './lifetime.js';
import { explainDatabaseFault } from './parts.js';
import { reachDatabase } from './stored.js';

export interface Options {
  readonly dataDir: string;
  readonly admin: string;
  readonly reason: string;
}

export function recoverDualControl({ dataDir, admin, reason }: Options): Promise<void> {
  return Lifetime.task(async (lifetime) => {
    const url = await reachDatabase(lifetime, dataDir);
    await refuseOtherSchema(url).catch(explainDatabaseFault);
    // It needs no queue, so a Redis that is away must not hold it up.
    const config = new Config({ ...process.env, DATABASE_URL: url, REDIS_URL: undefined });
    const app = await createContext(config, new Clock());
    lifetime.onStop(() => app.close());
    await app.get(DualControlSetting).recover(admin, reason);
    console.log(
      'Dual control is off, and the audit log says who turned it off and why.\n' +
        'Add a second admin, and then turn it on again.',
    );
  });
}
