import fs from 'node:fs';
import { clusterOf, Config, runningServer } from '#platform';
import { InputError } from '#values';
import type { Lifetime } from './lifetime.js';
import { startEmbedded } from './parts.js';

/** The database of an existing platform, whether that is running or not. Nothing is migrated. */
export async function reachDatabase(lifetime: Lifetime, dataDir: string): Promise<string> {
  if (process.env.DATABASE_URL) return new Config(process.env).databaseUrl;
  if (!fs.existsSync(clusterOf(dataDir))) {
    throw new InputError(`${dataDir} holds no database. Use --data-dir, or set DATABASE_URL.`);
  }
  return (await runningServer(dataDir))?.url ?? startEmbedded(lifetime, dataDir);
}
