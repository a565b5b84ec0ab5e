import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { NestExpressApplication } from '@nestjs/platform-express';
import {
  addKeyTo,
  claimDataFolder,
  Clock,
  codeOf,
  Config,
  EmbeddedDatabase,
  type Environment,
  isPassingFault,
  keyFileOf,
  listenError,
  Log,
  migrate,
  prepareQueue,
  reencrypt,
  refuseTransactionPooling,
} from '#platform';
import { InputError, messageOf } from '#values';
import { createApi } from '../../api/api.js';
import type { Lifetime } from './lifetime.js';

const REQUEST_GRACE_MS = 10_000;

const CERTIFICATE_REMEDY =
  "DATABASE_URL must name the certificate's host, and a private authority's file in sslrootcert.";

export interface Address {
  readonly host: string;
  readonly port: number;
}

/**
 * Starts the embedded PostgreSQL unless DATABASE_URL names another, migrates it and its queue, and
 * brings its credentials under the current encryption key.
 * `vet` sees the database first, and may refuse it.
 */
export async function openDatabase(
  lifetime: Lifetime,
  environment: Environment,
  dataDir?: string,
  vet?: (url: string) => Promise<void>,
): Promise<Environment> {
  const isEmbedded = !environment.DATABASE_URL && dataDir !== undefined;
  const url = isEmbedded ? await startEmbedded(lifetime, dataDir) : environment.DATABASE_URL;
  const keyed = isEmbedded ? withDefaultKey(environment, dataDir) : environment;
  const opened = { ...keyed, DATABASE_URL: url };
  const config = new Config(opened);
  const { databaseUrl, keyring } = config;
  if (!isEmbedded) await refuseTransactionPooling(databaseUrl).catch(explainDatabaseFault);
  await vet?.(databaseUrl).catch(explainDatabaseFault);
  await migrate(databaseUrl).catch(explainDatabaseFault);
  await prepareQueue(config).catch(explainDatabaseFault);
  const { warnings } = await reencrypt(databaseUrl, keyring).catch(explainDatabaseFault);
  for (const warning of warnings) new Log(config).warn(warning);
  return opened;
}

/** Unless it is given an encryption key, the embedded default keeps one in its data folder. */
function withDefaultKey(environment: Environment, dataDir: string): Environment {
  const { INDEXDESK_ENCRYPTION_KEY: key, INDEXDESK_ENCRYPTION_KEY_FILE: givenFile } = environment;
  if (key?.trim() || givenFile?.trim()) return environment;
  const file = keyFileOf(dataDir);
  if (!fs.existsSync(file)) addKeyTo(file);
  return { ...environment, INDEXDESK_ENCRYPTION_KEY_FILE: file };
}

export function startEmbedded(lifetime: Lifetime, dataDir: string): Promise<string> {
  const folder = path.resolve(dataDir);
  lifetime.onStop(claimDataFolder(folder));
  const embedded = new EmbeddedDatabase(folder);
  lifetime.onStop(() => embedded.stop());
  return embedded.start();
}

/** A database that is away, or refuses us, is the user's to mend and needs no stack trace. */
export function explainDatabaseFault(error: unknown): never {
  if (!isPassingFault(error) && !codeOf(error) && !/\bSSL\b/.test(messageOf(error))) throw error;
  const cause = messageOf(error) || (codeOf(error) ?? '');
  const remedy = /certificate/.test(cause) ? `. ${CERTIFICATE_REMEDY}` : '';
  throw new InputError(`cannot use the database: ${cause}${remedy}`);
}

export async function openApi(lifetime: Lifetime, environment: Environment) {
  const app = await createApi(new Config(environment), new Clock());
  lifetime.onStop(() => app.close());
  return app.init();
}

/** Returns the address. On stopping, requests in flight get a moment to finish. */
export async function listen(
  lifetime: Lifetime,
  app: NestExpressApplication,
  { host, port }: Address,
): Promise<string> {
  await app.listen(port, host).catch((error: unknown) => {
    throw listenError(error, host, port);
  });
  const server = app.getHttpServer();
  // A large upload may take longer than Node's default of five minutes.
  server.requestTimeout = 3_600_000;
  let inFlight = 0;
  server.on('request', (_, response) => {
    inFlight++;
    response.once('close', () => inFlight--);
  });
  lifetime.onStop(async () => {
    server.close();
    const deadline = performance.now() + REQUEST_GRACE_MS;
    while (inFlight > 0 && performance.now() < deadline) await sleep(20);
    server.closeAllConnections();
  });
  return app.getUrl();
}

export function startWorkerThread(lifetime: Lifetime, environment: Environment): void {
  const entry = new URL('../../worker/thread.js', import.meta.url);
  const thread = new Worker(entry, { workerData: environment });
  const exited = new Promise((resolve) => thread.once('exit', resolve));
  thread.on('error', (error) => lifetime.end(error));
  lifetime.onStop(() => thread.terminate());
  lifetime.onStop(async () => {
    thread.postMessage('stop');
    await exited;
  });
}
