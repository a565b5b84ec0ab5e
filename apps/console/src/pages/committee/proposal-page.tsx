import { Group, Stack } from '@mantine/core';
import { api, type Proposal } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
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
  TextLink,
  Tree,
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
  const { date, ...terms } = proposal.terms;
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
            Concerns: date !== effectiveDate && <Day date={date} />,
            Terms: Object.keys(terms).length > 0 && <Tree value={terms} />,
            Restatement: restatementId && (
              <TextLink to={`/restatements/${restatementId}`}>Restatement {restatementId}</TextLink>
            ),
            Proposed: (
              <>
                {proposers.join(', ')}, <Moment at={openedAt} />
              </>
            ),
            'Corrections by': correctors.length > 0 && `${correctors.join(', ')}, who cannot vote`,
            'Waiver of notice': noticeWaiver,
            Announcement: announcement ?? preview?.summary,
          }}
        />
      </Stack>
    </Panel>
  );
}
