import { type Credentials, FirstUsers } from '#access';
import { Clock, Config, freePort } from '#platform';
import { createContext } from '../../worker/context.js';
import { Worker } from '../../worker/worker.js';
import { Lifetime } from './lifetime.js';
import { type Address, listen, openApi, openDatabase, startWorkerThread } from './parts.js';

export interface ServeOptions extends Address {
  /** Given to `start` alone, which also runs a worker. `api` needs DATABASE_URL. */
  readonly dataDir?: string;
  readonly resetAdmin?: boolean;
}

export function serve(options: ServeOptions): Promise<void> {
  return Lifetime.run(async (lifetime) => {
    await freePort(options.port, options.host);
    const environment = await openDatabase(lifetime, process.env, options.dataDir);
    if (options.dataDir !== undefined) startWorkerThread(lifetime, environment);
    const app = await openApi(lifetime, environment);
    const firstUsers = app.get(FirstUsers);
    const first = await firstUsers.ensure();
    const credentials = first ?? (options.resetAdmin ? await firstUsers.resetAdmin() : undefined);
    if (credentials) printCredentials(credentials);
    const url = await listen(lifetime, app, options);
    console.log(`Indexdesk is running at ${url} (API reference: ${url}/docs). Ctrl-C stops it.`);
    await lifetime.untilEnded();
  });
}

export function work(): Promise<void> {
  return Lifetime.run(async (lifetime) => {
    const config = new Config(await openDatabase(lifetime, process.env));
    const app = await createContext(config, new Clock());
    lifetime.onStop(() => app.close());
    lifetime.onStop(await app.get(Worker).start());
    console.log('The Indexdesk worker is running. Ctrl-C stops it.');
    await lifetime.untilEnded();
  });
}

function printCredentials({ email, password, key }: Credentials): void {
  console.log(
    [
      'The first admin. These are shown only once; --reset-admin makes new ones.',
      `  Email:    ${email}`,
      `  Password: ${password}`,
      `  API key:  ${key}`,
    ].join('\n'),
  );
}
