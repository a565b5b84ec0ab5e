import { Group, Progress, Stack, Text } from '@mantine/core';
import { useEffect } from 'react';
import type { IndexSummary, RunSummary } from '../../api/client.js';
import { refreshAll, useGet } from '../../api/queries.js';
import {
  Day,
  ErrorNotice,
  LevelFigure,
  IndexLink,
  Notice,
  Status,
  Warnings,
} from '../../ui/index.js';
import { DraftActions } from './draft-actions.js';

const PROGRESS_MS = 700;

const isActive = (run: RunSummary | undefined) =>
  run?.status === 'queued' || run?.status === 'running';

/** An index on its way to launch, with the progress or the outcome of its latest run. */
export function DraftRow({ index }: { index: IndexSummary }) {
  const { id, name, status, latest } = index;
  const runs = useGet('/v1/runs', status === 'draft' && { query: { index: id, limit: 1 } }, {
    refreshMs: ({ items }) => isActive(items[0]) && PROGRESS_MS,
  });
  const run = runs.data?.items[0];
  const finishedAt = run?.finishedAt;
  useEffect(() => {
    if (finishedAt) refreshAll();
  }, [finishedAt]);
  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs">
        <Group gap="xs" fz="sm">
          <IndexLink id={id} />
          {name}
          <Status of={run && isActive(run) ? run.status : status} />
        </Group>
        <Group gap="md" fz="sm">
          {latest ? (
            <span>
              <strong>
                <LevelFigure value={latest.level} />
              </strong>{' '}
              on <Day date={latest.date} />
            </span>
          ) : (
            <Text c="dimmed" size="sm">
              No levels yet
            </Text>
          )}
          {status === 'draft' && <DraftActions index={index} />}
        </Group>
      </Group>
      <ErrorNotice error={runs.error} />
      {run && isActive(run) && (
        <Progress
          aria-label={`The back-test of ${id}`}
          value={(100 * run.progress.done) / Math.max(1, run.progress.total)}
        />
      )}
      {run?.error && (
        <Notice tone="bad" title="The last back-test failed">
          {run.error}
        </Notice>
      )}
      {run?.status === 'waiting' && (
        <Notice tone="warning" title="Waiting for">
          {run.waitingFor.join('\n')}
        </Notice>
      )}
      {run && latest && <Warnings warnings={run.warnings} />}
    </Stack>
  );
}
