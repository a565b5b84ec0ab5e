import path from 'node:path';
import type { ReadOptions, Reconciliation } from '#formats';
import { fileSource } from '../files.js';
import { printReconciliation, type ReconcileOptions } from '../reconciliation.js';
import { Terminal } from '../terminal.js';
import { Client, type RemoteOptions } from './client.js';

export async function reconcile(
  file: string,
  options: RemoteOptions & ReconcileOptions & ReadOptions & { readonly asOf?: string },
): Promise<void> {
  const { url, key, format, toleranceBps, ...query } = options;
  const result = await new Client({ url, key }).json<Reconciliation>(
    'POST',
    '/v1/reconciliations',
    {
      query: { ...query, name: path.basename(file), toleranceBps: toleranceBps?.toFixed() },
      body: (await fileSource(file)).open(),
    },
  );
  process.exitCode = printReconciliation(result, { format, toleranceBps }, new Terminal());
}
