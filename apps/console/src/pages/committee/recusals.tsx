import { Group, Text } from '@mantine/core';
import { api, type Proposal } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { FormDialog, Moment, Muted, ReasonField, Status } from '../../ui/index.js';

const REFRESH_MS = 4000;

/** Rows for the panel of votes: who has stood aside, and the declared interests of those who have not. */
export function Recusals({ proposal }: { proposal: Proposal }) {
  const { id, status, indices, votes, awaiting } = proposal;
  const recusals = useGet(
    '/v1/proposals/{id}/recusals',
    { path: { id } },
    { refreshMs: () => status === 'open' && REFRESH_MS },
  ).data;
  const conflicts = useAll(
    '/v1/conflicts',
    status === 'open' && { query: { status: 'active', indices } },
  );
  const voters = [...awaiting, ...votes.filter(({ counts }) => counts).map(({ voter }) => voter)];
  return (
    <>
      {recusals?.items.map(({ member, reason, recusedAt }) => (
        <Statement key={member} of="recused" member={member} at={recusedAt} text={reason} />
      ))}
      {conflicts.data
        ?.filter(({ member }) => voters.includes(member))
        .map(({ member, description, declaredAt }) => (
          <Statement
            key={member + declaredAt}
            of="interest"
            member={member}
            at={declaredAt}
            text={description}
          />
        ))}
      {recusals?.canRecuse && (
        <div>
          <Recuse id={id} />
        </div>
      )}
    </>
  );
}

function Statement(props: {
  of: 'recused' | 'interest';
  member: string;
  at: string;
  text: string;
}) {
  return (
    <div>
      <Group gap="xs">
        <Status of={props.of} tone={props.of === 'interest' ? 'warning' : 'neutral'} />
        {props.member}
      </Group>
      <Muted>
        <Moment at={props.at} />
      </Muted>
      <div className="prose">{props.text}</div>
    </div>
  );
}

function Recuse({ id }: { id: number }) {
  return (
    <FormDialog
      button="Recuse myself"
      title="Recuse yourself from this proposal"
      submit="Recuse"
      done="Your recusal is recorded."
      action={(values) =>
        api.POST('/v1/proposals/{id}/recusals', {
          params: { path: { id } },
          body: { reason: values.text('reason') },
        })
      }
    >
      <Text size="sm">
        You will have no vote on it, and one that you have cast no longer counts. The quorum stays
        the same. This cannot be undone.
      </Text>
      <ReasonField />
    </FormDialog>
  );
}
