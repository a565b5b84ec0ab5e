import { setTimeout as sleep } from 'node:timers/promises';
import type { PostponedRebalance } from '#engines';
import { InputError, plural } from '#values';
import { printStream } from '../stdout.js';
import { Terminal } from '../terminal.js';
import { definitionsAt } from '../files.js';
import { AwaitsSignOff, Client, indexPath, type RemoteOptions } from './client.js';

const POLL_MS = 250;

interface Run {
  readonly id: string;
  readonly index: string;
  readonly status: string;
  readonly progress: { readonly done: number; readonly total: number };
  readonly waitingFor: readonly string[];
  readonly warnings: readonly string[];
  readonly error: string | null;
  readonly upstream?: readonly Run[];
  readonly family?: readonly Run[];
}

interface Index {
  readonly id: string;
  readonly family?: readonly Index[];
  readonly latest?: { readonly date: string; readonly level: string };
}

/** All the files go in one request, so their definitions may refer to each other in any order. */
export async function apply(
  places: readonly string[],
  options: RemoteOptions & { dryRun?: boolean },
) {
  const { documents } = await definitionsAt(places);
  type Applied = Record<'id' | 'change' | 'status' | 'definitionVersion', string>;
  const call = { query: { dryRun: options.dryRun }, body: JSON.stringify(documents) };
  const { items } = await new Client(options).json<{ items: Applied[] }>(
    'POST',
    '/v1/indices',
    call,
  );
  for (const { id, change, status, definitionVersion } of items) {
    console.log(`${id}: ${change} (${status}, definition ${definitionVersion})`);
  }
  if (options.dryRun) console.error('This was a dry run. Nothing was stored.');
}

export async function run(id: string, options: RemoteOptions & { to?: string }): Promise<void> {
  const client = new Client(options);
  const terminal = new Terminal();
  const body = JSON.stringify({ to: options.to });
  let current = await client.json<Run>('POST', `${indexPath(id)}/runs`, { body });
  while (current.status === 'queued' || current.status === 'running') {
    const { upstream = [], family = [] } = current;
    const { index, status, progress } = [...upstream, ...family].find(isRunning) ?? current;
    terminal.progress(() => `${index}: ${status}, ${progress.done} of ${progress.total} days`);
    await sleep(POLL_MS);
    current = await client.json<Run>('GET', `/v1/runs/${current.id}`);
  }
  for (const warning of current.warnings) terminal.warn(id, warning);
  terminal.finish();
  if (current.status === 'failed') throw new InputError(current.error ?? 'the run failed');
  if (current.status === 'waiting') {
    throw new InputError(`${id} is waiting for:\n  ${current.waitingFor.join('\n  ')}`);
  }
  for (const { id: each, latest } of familyOf(await client.json<Index>('GET', indexPath(id)))) {
    console.log(`${each} is calculated through ${latest?.date ?? ''}: ${latest?.level ?? ''}`);
  }
}

const isRunning = ({ status }: Run) => status === 'running';

const familyOf = (index: Index) => (index.family?.length ? index.family : [index]);

interface Launch extends Index {
  readonly warnings: readonly { readonly kind: string; readonly message: string }[];
  readonly postponedRebalances: readonly (PostponedRebalance & { readonly index: string })[];
}

export async function launch(id: string, options: RemoteOptions): Promise<void> {
  try {
    show(await new Client(options).json<Launch>('POST', `${indexPath(id)}/launch`));
  } catch (error) {
    if (!(error instanceof AwaitsSignOff)) throw error;
    error.report(id);
  }
}

function show(launched: Launch): void {
  const terminal = new Terminal();
  for (const { kind, message } of launched.warnings) terminal.warn(kind, message);
  for (const { index, scheduled, days, reason } of launched.postponedRebalances) {
    const postponed = `the rebalance of ${scheduled} was postponed on ${plural(days, 'day')}`;
    terminal.warn(index, `${index}: ${postponed}: ${reason}`);
  }
  for (const { id: each, latest } of familyOf(launched)) {
    console.log(`${each} is live, with history through ${latest?.date ?? ''}`);
  }
}

export async function levels(
  id: string,
  { url, key, ...query }: RemoteOptions & { from?: string; to?: string; asOf?: string },
): Promise<void> {
  const call = { query, accept: 'text/csv' };
  const csv = await new Client({ url, key }).open('GET', `${indexPath(id)}/levels`, call);
  await printStream(csv);
}

export async function explain(
  id: string,
  date: string,
  options: RemoteOptions & { version?: string },
) {
  const path = `${indexPath(id)}/levels/${encodeURIComponent(date)}/explain`;
  const query = { version: options.version };
  console.log(JSON.stringify(await new Client(options).json('GET', path, { query }), null, 2));
}
