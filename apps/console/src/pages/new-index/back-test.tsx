import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { api, dataOf } from '../../api/client.js';
import { useAll, useChange } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import {
  Empty,
  ErrorNotice,
  FormDialog,
  Loaded,
  Notice,
  Panel,
  TextLink,
  Warnings,
} from '../../ui/index.js';
import { DualControlAdvice } from '../sign-offs/dual-control.js';
import { DraftRow } from './draft-row.js';
import { StepPage } from './steps.js';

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

export function BackTestPage() {
  const ids = useSearchParams()[0].getAll('index');
  const query = useAll('/v1/indices', {});
  const named = ids.flatMap((id) => query.data?.find((index) => index.id === id) ?? []);
  const families = new Set(named.map(({ id, variantOf }) => variantOf ?? id));
  const relatives = query.data?.filter(({ id, variantOf }) => families.has(variantOf ?? id));
  const indices = [...new Set([...named, ...(relatives ?? [])])];
  const drafts = indices.filter(({ status }) => status === 'draft');
  const isTested = drafts.every(({ latest }) => latest);
  const [postponements, setPostponements] = useState<string[]>([]);
  const isFirstLaunch = query.data?.every(({ status }) => status === 'draft');
  const backTest = useChange(async () => {
    // A run covers all the drafts of a family.
    for (const id of new Map(drafts.map(({ id, variantOf }) => [variantOf ?? id, id])).values())
      await api.POST('/v1/indices/{id}/runs', { params: { path: { id } }, body: {} });
  });

  const actions = drafts.length > 0 && (
    <>
      <Button
        variant={isTested ? 'default' : 'filled'}
        loading={backTest.isPending}
        onClick={() => backTest.mutate()}
      >
        {isTested ? 'Back-test again' : 'Run the back-test'}
      </Button>
      {isTested && (
        <FormDialog
          look="primary"
          button="Launch"
          title={`Launch ${plural(drafts.length, 'index', 'indices')}`}
          action={async () => setPostponements(await launch(drafts.map(({ id }) => id)))}
        >
          <Text size="sm">
            The history of {drafts.map(({ id }) => id).join(', ')} becomes official, and daily
            publication starts. After that only the committee can change the definition.
          </Text>
          <DualControlAdvice />
        </FormDialog>
      )}
    </>
  );
  return (
    <StepPage
      step={3}
      title="Back-test and launch"
      actions={actions}
      about={
        <>
          A back-test runs as far as the data goes.{' '}
          <TextLink to="/data">Import what it needs</TextLink> first.
        </>
      }
    >
      <ErrorNotice error={backTest.error} />
      {drafts.length > 0 && isFirstLaunch && <DualControlAdvice />}
      {indices.length > 0 && drafts.length === 0 && (
        <Notice tone="good" title="Launched">
          Each business day is now published as soon as its data is in.
        </Notice>
      )}
      <Warnings warnings={postponements} />
      <Panel flush>
        <Loaded query={query}>
          {() =>
            indices.length === 0 ? (
              <Empty>This address names no index.</Empty>
            ) : (
              <div className="rows">
                {indices.map((index) => (
                  <DraftRow key={index.id} index={index} />
                ))}
              </div>
            )
          }
        </Loaded>
      </Panel>
    </StepPage>
  );
}
