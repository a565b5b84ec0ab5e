import { Box, Group, Text } from '@mantine/core';
import type { Restatement } from '../../api/client.js';
import { useAll } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import { Moment, Muted, Panel, Status, TextLink } from '../../ui/index.js';
import { Source } from '../data/source.js';

export function Causes({
  restatement: { causes = [], judgedWith = [] },
}: {
  restatement: Restatement;
}) {
  const linkTo = (id: number) => <TextLink to={`/restatements/${id}`}>Restatement {id}</TextLink>;
  return (
    <Panel flush title="Cause">
      <Box className="rows" fz="sm">
        {causes.map(({ summary, reason, source, upstreamRestatement }, at) => (
          <div key={at}>
            <div>{summary}</div>
            {source ? <Source source={source} /> : reason && <Muted>{reason}</Muted>}
            {upstreamRestatement && linkTo(upstreamRestatement)}
          </div>
        ))}
        {judgedWith.map((id) => (
          <div key={id}>
            <Muted>Judged together with</Muted>
            {linkTo(id)}
          </div>
        ))}
      </Box>
    </Panel>
  );
}

/** Who decided, and each step on the way. */
export function Course({
  restatement: { id, index, status, decision, history = [], settledBy },
}: {
  restatement: Restatement;
}) {
  const open = useAll(
    '/v1/proposals',
    status === 'awaiting-committee' && { query: { index, status: 'open' } },
    { refreshMs: 3000 },
  );
  const proposal =
    decision?.proposalId ?? open.data?.find(({ restatementId }) => restatementId === id)?.id;
  return (
    <Panel
      flush
      title="Decision"
      actions={
        proposal && (
          <Box fz="sm">
            <TextLink to={`/committee/proposals/${proposal}`}>Proposal {proposal}</TextLink>
          </Box>
        )
      }
    >
      <Box className="rows" fz="sm">
        {decision && (
          <Text size="sm" fw={550}>
            {capitalised(decision.decision)} by {decision.voters.join(' and ')}
          </Text>
        )}
        {settledBy && (
          <Text size="sm">
            Settled by{' '}
            <TextLink to={`/restatements/${settledBy}`}>restatement {settledBy}</TextLink>
          </Text>
        )}
        {history.map((event, at) => (
          <div key={at}>
            <Group gap="xs">
              <Status of={event.status} />
              <Muted>
                {event.actor}, <Moment at={event.at} />
              </Muted>
            </Group>
            {event.note}
          </div>
        ))}
      </Box>
    </Panel>
  );
}
