import { Button } from '@mantine/core';
import { Link } from 'react-router';
import type { ProposalSummary } from '../../api/client.js';

export function ProposalButton({ proposal: { id, canVote } }: { proposal: ProposalSummary }) {
  return (
    <Button
      component={Link}
      to={`/committee/proposals/${id}`}
      size="xs"
      variant={canVote ? 'filled' : 'default'}
    >
      {canVote ? 'Review and vote' : 'View the proposal'}
    </Button>
  );
}
