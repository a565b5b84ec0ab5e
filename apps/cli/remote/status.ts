import { InputError, plural } from '#values';
import { Client, indexPath, type RemoteOptions } from './client.js';
import { type ListFormat, printList } from './lists.js';

const COLUMNS = ['index', 'date', 'state', 'isLate', 'latestDate', 'latestLevel', 'cause'];

interface IndexStatus {
  readonly index: string;
  readonly date: string;
  readonly state: string;
  readonly isLate: boolean;
  readonly latest: { readonly date: string; readonly level: string };
  readonly gaps: readonly { readonly message: string }[];
  readonly error: string | null;
}

interface Alert {
  readonly message: string;
}

export interface StatusOptions extends RemoteOptions {
  readonly format: ListFormat;
  readonly check?: boolean;
}

/** The indices go to standard output, and the open alerts to standard error. */
export async function status(id: string | undefined, options: StatusOptions): Promise<void> {
  const client = new Client(options);
  const items = id
    ? [await client.json<IndexStatus>('GET', `${indexPath(id)}/status`)]
    : await client.all<IndexStatus>('/v1/status');
  const alerts = await client.all<Alert>('/v1/alerts', { status: 'open', index: id });
  printList(options.format, items, COLUMNS, rowOf);
  for (const { message } of alerts) console.error(`alert: ${message}`);

  const stopped = items.filter(({ state }) => state === 'held' || state === 'failed');
  if (options.check && alerts.length + stopped.length > 0) {
    const indices = plural(stopped.length, 'held or failed index', 'held or failed indices');
    throw new InputError(`a person is needed: ${plural(alerts.length, 'open alert')}, ${indices}`);
  }
}

function rowOf({ index, date, state, isLate, latest, gaps, error }: IndexStatus) {
  const cause = error ?? gaps.map(({ message }) => message).join('; ');
  return { index, date, state, isLate, latestDate: latest.date, latestLevel: latest.level, cause };
}
