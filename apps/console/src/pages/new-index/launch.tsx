import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf, type IndexSummary } from '../../api/client.js';
import { plural } from '../../format/words.js';
import { ErrorNotice, FormDialog, Notice } from '../../ui/index.js';
import { DualControlAdvice } from '../sign-offs/dual-control.js';
import { oneDraftOfEachFamily } from './families.js';

/**
 * Launches each after those of them that it reads. The rest of its family is launched with it. Returns
 * a sentence for each postponed rebalance of their histories.
 */
async function launch(ids: readonly string[], waiting = new Set(ids)): Promise<string[]> {
  const postponements: string[] = [];
  for (const id of ids) {
    if (!waiting.has(id)) continue;
    const params = { path: { id } };
    const { upstream } = await dataOf(api.GET('/v1/indices/{id}', { params }));
    postponements.push(...(await launch(upstream, waiting)));
    if (!waiting.delete(id)) continue;
    const launched = await dataOf(api.POST('/v1/indices/{id}/launch', { params }));
    for (const index of launched.family) waiting.delete(index.id);
    for (const { index, scheduled, days, reason } of launched.postponedRebalances) {
      postponements.push(
        `${index}: the rebalance of ${scheduled} was postponed on ${plural(days, 'day')}: ${reason}`,
      );
    }
  }
  return postponements;
}

async function warningsOf(ids: readonly string[]): Promise<string[]> {
  const messages = new Set<string>();
  for (const id of ids) {
    const params = { path: { id } };
    const { items } = await dataOf(api.GET('/v1/indices/{id}/launch-warnings', { params }));
    for (const { message } of items) messages.add(message);
  }
  return [...messages];
}

export function LaunchWarnings({ drafts }: { drafts: readonly IndexSummary[] }) {
  const ids = oneDraftOfEachFamily(drafts);
  const { data = [], error } = useQuery({
    queryKey: ['api', 'launch-warnings', ids],
    queryFn: () => warningsOf(ids),
  });
  if (data.length === 0) return <ErrorNotice error={error} />;
  return (
    <Notice tone="warning" title="Before you launch">
      <ul>
        {data.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </Notice>
  );
}

interface Props {
  drafts: readonly IndexSummary[];
  onLaunched: (postponements: string[]) => void;
}

export function LaunchDialog({ drafts, onLaunched }: Props) {
  const ids = drafts.map(({ id }) => id);
  return (
    <FormDialog
      look="primary"
      button="Launch"
      title={`Launch ${plural(ids.length, 'index', 'indices')}`}
      action={async () => onLaunched(await launch(ids))}
    >
      <Text size="sm">
        The history of {ids.join(', ')} becomes official, and daily publication starts. After that
        only the committee can change the definition.
      </Text>
      <LaunchWarnings drafts={drafts} />
      <DualControlAdvice />
    </FormDialog>
  );
}
