import type { ProposalSummary } from '../../api/client.js';
import { useAll, usePages } from '../../api/queries.js';
import { useHasRole } from '../../api/session.js';
import { wordsOf } from '../../format/words.js';
import { Day, Empty, Loaded, Moment, PagedTable, Panel, Status, TextLink } from '../../ui/index.js';
import { Task } from '../today/task.js';
import { ProposalButton } from './proposal-button.js';
import { tallyOf } from './tally.js';

const REFRESH_MS = 5000;

export function InboxTab() {
  const isMember = useHasRole('committee');
  return (
    <Loaded
      query={useAll('/v1/proposals', { query: { status: 'open' } }, { refreshMs: REFRESH_MS })}
    >
      {(open) => (
        <>
          {isMember && (
            <Inbox title="Awaiting your vote" proposals={open.filter(({ canVote }) => canVote)} />
          )}
          <Inbox
            title={isMember ? 'Awaiting others' : 'Open proposals'}
            proposals={open.filter(({ canVote }) => !canVote)}
          />
        </>
      )}
    </Loaded>
  );
}

function Inbox({ title, proposals }: { title: string; proposals: ProposalSummary[] }) {
  return (
    <Panel flush title={title}>
      {proposals.length === 0 && <Empty>None at present.</Empty>}
      <ul className="rows">
        {proposals.map((proposal) => (
          <Task
            key={proposal.id}
            status={<Status of="open">No. {proposal.id}</Status>}
            title={proposal.title}
            detail={[
              wordsOf(proposal.kind),
              `effective ${proposal.effectiveDate}`,
              tallyOf(proposal),
            ].join(' · ')}
          >
            <ProposalButton proposal={proposal} />
          </Task>
        ))}
      </ul>
    </Panel>
  );
}

export function RecordTab() {
  return (
    <Panel flush title="Every proposal">
      <PagedTable
        label="Proposals"
        query={usePages('/v1/proposals', {})}
        empty="No proposal has been made."
        columns={[
          {
            title: 'Proposal',
            cell: ({ id, title }) => <TextLink to={`/committee/proposals/${id}`}>{title}</TextLink>,
          },
          { title: 'Kind', wide: true, cell: ({ kind }) => wordsOf(kind) },
          { title: 'Status', cell: ({ status }) => <Status of={status} /> },
          { title: 'For', end: true, wide: true, cell: ({ approvals }) => approvals },
          { title: 'Against', end: true, wide: true, cell: ({ rejections }) => rejections },
          {
            title: 'Effective',
            wide: true,
            cell: ({ effectiveDate }) => <Day date={effectiveDate} />,
          },
          { title: 'Closed', wide: true, cell: ({ closedAt }) => <Moment at={closedAt} /> },
        ]}
      />
    </Panel>
  );
}
