import { Client, type RemoteOptions } from './client.js';
import { type ListFormat, printList } from './lists.js';

const COLUMNS = [
  'id',
  'kind',
  'status',
  'title',
  'indices',
  'effectiveDate',
  'approvals',
  'rejections',
  'quorum',
  'awaiting',
];

type Proposal = Readonly<Record<'id' | 'approvals' | 'rejections' | 'quorum', number>> &
  Readonly<Record<'kind' | 'status' | 'title' | 'effectiveDate', string>> &
  Readonly<Record<'indices' | 'awaiting', readonly string[]>>;

export interface ProposalsOptions extends RemoteOptions {
  readonly format: ListFormat;
  readonly status?: string;
  readonly index?: string;
}

export async function proposals(id: string | undefined, options: ProposalsOptions): Promise<void> {
  const client = new Client(options);
  if (id !== undefined) {
    const proposal = await client.json('GET', `/v1/proposals/${encodeURIComponent(id)}`);
    console.log(JSON.stringify(proposal, null, 2));
    return;
  }
  const query = { status: options.status, index: options.index };
  printList(options.format, await client.all<Proposal>('/v1/proposals', query), COLUMNS, rowOf);
}

function rowOf(proposal: Proposal) {
  return {
    ...proposal,
    indices: proposal.indices.join(' '),
    awaiting: proposal.awaiting.join(' '),
  };
}
