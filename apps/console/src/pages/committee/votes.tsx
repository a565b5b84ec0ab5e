import { Box, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, type Proposal, type Vote } from '../../api/client.js';
import { FormDialog, LongField, Moment, Muted, Panel, Status } from '../../ui/index.js';
import { Recusals } from './recusals.js';
import { tallyOf } from './tally.js';

export function Votes({ proposal }: { proposal: Proposal }) {
  const { votes, awaiting, status, canVote, obstacle } = proposal;
  return (
    <Panel
      flush
      title="Votes"
      actions={
        <Text size="sm" fw={550}>
          {tallyOf(proposal)}
        </Text>
      }
    >
      <Box className="rows" fz="sm">
        {votes.map((vote, at) => (
          <CastVote key={at} vote={vote} />
        ))}
        {status === 'open' && (
          <Muted>
            {awaiting.length > 0
              ? `Yet to vote: ${awaiting.join(', ')}`
              : 'No member is left to vote.'}
          </Muted>
        )}
        {status !== 'open' && votes.length === 0 && <Muted>No vote was cast.</Muted>}
        {canVote && (
          <Group grow gap="xs">
            <Ballot proposal={proposal} decision="reject" />
            {!obstacle && <Ballot proposal={proposal} decision="approve" />}
          </Group>
        )}
        <Recusals proposal={proposal} />
      </Box>
    </Panel>
  );
}

function CastVote({
  vote: { voter, decision, comment, counts, castAt, credential },
}: {
  vote: Vote;
}) {
  return (
    <div>
      <Group gap="xs">
        <Status of={decision} tone={counts ? undefined : 'neutral'} />
        {voter}
      </Group>
      <Muted>
        <Moment at={castAt} />
        {!counts && ' · no longer counts'}
      </Muted>
      {credential && (
        <Muted>
          With a {credential.kind} issued by {credential.issuedBy},{' '}
          <Moment at={credential.issuedAt} />
        </Muted>
      )}
      {comment && <div className="prose">{comment}</div>}
    </div>
  );
}

function Ballot({ proposal, decision }: { proposal: Proposal; decision: Vote['decision'] }) {
  const { id, title, noticeWaiver } = proposal;
  // The vote is on the figures that were on the page when the dialog opened, whatever arrives behind it.
  const [assessment, setAssessment] = useState(proposal.assessment);
  const isApproval = decision === 'approve';
  return (
    <FormDialog
      look={isApproval ? 'primary' : 'secondary'}
      danger={!isApproval}
      button={isApproval ? 'Approve' : 'Reject'}
      title={isApproval ? 'Vote to approve' : 'Vote to reject'}
      submit="Cast my vote"
      done="Your vote is recorded."
      onOpen={() => setAssessment(proposal.assessment)}
      action={(values) =>
        api.POST('/v1/proposals/{id}/votes', {
          params: { path: { id } },
          body: { decision, assessment, comment: values.optional('comment') },
        })
      }
    >
      <Text size="sm">{title}</Text>
      <Muted>
        A vote cannot be changed.
        {isApproval && noticeWaiver && ' Yours also waives the notice period.'}
      </Muted>
      <LongField name="comment" label="Comment" optional description="Subscribers never see it." />
    </FormDialog>
  );
}
