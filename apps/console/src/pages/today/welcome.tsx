import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../../api/queries.js';
import { useHasRole } from '../../api/session.js';
import { Loaded, Muted, Panel, Status, TextLink } from '../../ui/index.js';
import { backTestUrl } from '../new-index/families.js';

interface StepProps {
  title: string;
  /** Absent if the step is for another role, or cannot be taken yet. */
  to: string | false | undefined;
  isDone: boolean;
  children: ReactNode;
}

function Step({ title, to, isDone, children }: StepProps) {
  return (
    <Group role="listitem" justify="space-between" wrap="nowrap" gap="sm">
      <div>
        <Text size="sm" fw={550}>
          {to ? <TextLink to={to}>{title}</TextLink> : title}
        </Text>
        <Muted>{children}</Muted>
      </div>
      <Status of={isDone ? 'done' : 'to-do'} tone={isDone ? 'good' : 'neutral'} />
    </Group>
  );
}

/** The steps to a first live index, and which of them have been taken. */
export function Welcome() {
  const isOperator = useHasRole('operator');
  const isAdmin = useHasRole('admin');
  const symbols = useGet('/v1/instruments', { query: { limit: 1 } }).data?.items ?? [];
  const committees = useGet('/v1/committees', {}).data?.items ?? [];
  const drafts = useGet('/v1/indices', { query: { status: 'draft' } });
  return (
    <Panel flush title="Steps to a first live index">
      <Loaded query={drafts}>
        {({ items }) => {
          const tested = items.find(({ latest }) => latest);
          const draft = tested ?? items[0];
          return (
            <div className="rows" role="list">
              <Step title="1. Import data" to={isOperator && '/data'} isDone={symbols.length > 0}>
                An operator imports closes and corporate actions. Each template says what it needs.
              </Step>
              <Step title="2. Define an index" to={isOperator && '/new'} isDone={!!draft}>
                Start from a template, fill in its form and pick its members.
              </Step>
              <Step
                title="3. Back-test it"
                to={isOperator && draft && backTestUrl([draft.id])}
                isDone={!!tested}
              >
                See its chart, statistics and turnover, and compare it with others.
              </Step>
              <Step
                title="4. Seat the committee"
                to={isAdmin && '/admin/users'}
                isDone={committees.some(({ voters, quorum }) => voters.length >= quorum)}
              >
                An admin gives enough people the committee role to make its quorum.
              </Step>
              <Step
                title="5. Launch it"
                to={isOperator && tested && backTestUrl([tested.id])}
                isDone={false}
              >
                Its history becomes official, and each business day is published from then on.
              </Step>
            </div>
          );
        }}
      </Loaded>
    </Panel>
  );
}
