import { Group, Stack } from '@mantine/core';
import { api, type Proposal } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { formatPercent } from '../../format/decimals.js';
import { wordsOf } from '../../format/words.js';
import {
  Day,
  Empty,
  Facts,
  FormDialog,
  IndexLink,
  Loaded,
  Moment,
  Notice,
  Page,
  Panel,
  ReasonField,
  Status,
  SymbolLink,
  TextLink,
  usePathPart,
} from '../../ui/index.js';
import { Preview } from './preview.js';
import { Votes } from './votes.js';

const REFRESH_MS = 4000;

export function ProposalPage() {
  const id = Number(usePathPart('id'));
  const params = { path: { id } };
  const query = useGet('/v1/proposals/{id}', params, {
    refreshMs: ({ status }) => status === 'open' && REFRESH_MS,
  });
  const { data } = query;
  return (
    <Page
      title={data?.title ?? 'Proposal'}
      parent={{ label: 'Committee', to: '/committee' }}
      badge={data && <Status of={data.status} />}
      about={data && `Proposal ${id} · ${wordsOf(data.kind)}`}
      actions={
        data?.canWithdraw && (
          <FormDialog
            look="secondary"
            danger
            button="Withdraw"
            title="Withdraw the proposal"
            done="The proposal is withdrawn."
            action={(values) =>
              api.POST('/v1/proposals/{id}/withdraw', {
                params,
                body: { reason: values.text('reason') },
              })
            }
          >
            <ReasonField />
          </FormDialog>
        )
      }
    >
      <Loaded query={query}>{(proposal) => <ProposalDetails proposal={proposal} />}</Loaded>
    </Page>
  );
}

/** On a phone the parts come in the order of reading: the case, its effect, and then the vote. */
function ProposalDetails({ proposal }: { proposal: Proposal }) {
  const { status, obstacle, preview } = proposal;
  return (
    <>
      {status === 'open' && obstacle && (
        <Notice tone="warning" title="It cannot be approved as things stand">
          {obstacle}
        </Notice>
      )}
      {status === 'open' && preview?.cause && (
        <Notice title="Assessed again, so earlier votes no longer count">{preview.cause}</Notice>
      )}
      <div className="proposal-details">
        <Case proposal={proposal} />
        {preview ? (
          <Preview preview={preview} />
        ) : (
          <Panel flush title="Before and after">
            <Empty>There is no preview yet.</Empty>
          </Panel>
        )}
        <Votes proposal={proposal} />
      </div>
    </>
  );
}

function describeMember({ symbol, weight }: { symbol: string; weight?: string }): string {
  return weight === undefined ? symbol : `${symbol} ${formatPercent(weight)}`;
}

function Case({ proposal }: { proposal: Proposal }) {
  const {
    rationale,
    indices,
    effectiveDate,
    proposers,
    correctors,
    openedAt,
    restatementId,
    noticeWaiver,
    announcement,
    preview,
  } = proposal;
  const { date, event, symbol, members } = proposal.terms;
  const barred = [...new Set([...(restatementId ? proposers : []), ...correctors])];
  return (
    <Panel title="Rationale">
      <div className="prose">{rationale}</div>
      <Stack gap="xs">
        <Facts
          items={{
            Indices: (
              <Group gap="0 0.75rem">
                {indices.map((id) => (
                  <IndexLink key={id} id={id} />
                ))}
              </Group>
            ),
            Effective: <Day date={effectiveDate} />,
            // A restatement's cause may be older than the first level that it changes.
            Concerns: !restatementId && date !== effectiveDate && <Day date={date} />,
            Event: event && wordsOf(event),
            Symbol: symbol && <SymbolLink symbol={symbol} />,
            Decision: announcement && preview?.summary,
            Members: members?.map(describeMember).join(', '),
            Restatement: restatementId && (
              <TextLink to={`/restatements/${restatementId}`}>Restatement {restatementId}</TextLink>
            ),
            Proposed: (
              <>
                <Moment at={openedAt} />, by{' '}
                {restatementId ? 'the correction policy' : proposers.join(', ')}
              </>
            ),
            'Corrections by': barred.length > 0 && `${barred.join(', ')}, who cannot vote`,
            'Waiver of notice': noticeWaiver,
            Announcement: announcement ?? preview?.summary,
          }}
        />
      </Stack>
    </Panel>
  );
}
