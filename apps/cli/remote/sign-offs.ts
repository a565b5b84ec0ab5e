import { Client, type RemoteOptions } from './client.js';
import { type ListFormat, printList } from './lists.js';

const COLUMNS = ['id', 'status', 'summary', 'maker', 'openedAt', 'signers', 'closedBy'];

type SignOff = Readonly<Record<'status' | 'summary' | 'maker' | 'openedAt', string>> & {
  readonly id: number;
  readonly signers: readonly string[];
  readonly closedBy: string | null;
  readonly result?: unknown;
};

const pathOf = (id: string) => `/v1/sign-offs/${encodeURIComponent(id)}`;

export async function signOffs(
  id: string | undefined,
  options: RemoteOptions & { format: ListFormat; status?: string },
): Promise<void> {
  const client = new Client(options);
  if (id !== undefined) {
    console.log(JSON.stringify(await client.json('GET', pathOf(id)), null, 2));
    return;
  }
  const items = await client.all<SignOff>('/v1/sign-offs', { status: options.status });
  printList(options.format, items, COLUMNS, rowOf);
}

export async function decide(
  id: string,
  decision: 'approve' | 'reject' | 'withdraw',
  options: RemoteOptions & { comment?: string },
): Promise<void> {
  const { comment } = options;
  const isWithdrawal = decision === 'withdraw';
  const path = `${pathOf(id)}/${isWithdrawal ? 'withdrawal' : 'decision'}`;
  const body = JSON.stringify(isWithdrawal ? { comment } : { decision, comment });
  const { status, summary, result } = await new Client(options).json<SignOff>('POST', path, {
    body,
  });
  console.error(`Sign-off ${id} is ${status}. ${summary}`);
  if (result !== undefined) console.log(JSON.stringify(result, null, 2));
}

function rowOf({ id, status, summary, maker, openedAt, signers, closedBy }: SignOff) {
  return { id, status, summary, maker, openedAt, signers: signers.join(' '), closedBy };
}
