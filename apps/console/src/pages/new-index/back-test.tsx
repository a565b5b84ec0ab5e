import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { IndexSummary } from '../../api/client.js';
import { useChange, useGet } from '../../api/queries.js';
import { Empty, ErrorNotice, Loaded, Notice, Panel, useFilter, Warnings } from '../../ui/index.js';
import { DualControlAdvice } from '../sign-offs/dual-control.js';
import { DraftRow } from './draft-row.js';
import { compareUrl, MAX_COMPARED, startBackTests, withFamilies } from './families.js';
import { LaunchDialog, LaunchWarnings } from './launch.js';
import { NeedsPanel } from './needs.js';
import { BackTestResult } from './result.js';
import { StepPage } from './steps.js';

export function BackTestPage() {
  const ids = useSearchParams()[0].getAll('index');
  const query = useQuery({ queryKey: ['api', 'families', ids], queryFn: () => withFamilies(ids) });
  const indices = query.data ?? [];
  const drafts = indices.filter(({ status }) => status === 'draft');
  const tested = indices.filter(({ latest }) => latest);
  const untested = drafts.find(({ latest }) => !latest);
  const live = useGet('/v1/indices', { query: { status: 'live', limit: 1 } }).data?.items;
  const [postponements, setPostponements] = useState<string[]>([]);
  const backTest = useChange(() => startBackTests(ids));

  const actions = drafts.length > 0 && (
    <>
      {tested.length > 0 && (
        <Button
          component={Link}
          variant="default"
          to={compareUrl(tested.slice(0, MAX_COMPARED).map(({ id }) => id))}
        >
          Compare
        </Button>
      )}
      <Button
        variant={untested ? 'filled' : 'default'}
        loading={backTest.isPending}
        onClick={() => backTest.mutate()}
      >
        {untested ? 'Run the back-test' : 'Back-test again'}
      </Button>
      {!untested && <LaunchDialog drafts={drafts} onLaunched={setPostponements} />}
    </>
  );
  return (
    <StepPage
      step={3}
      title="Back-test and launch"
      actions={actions}
      about="A back-test runs as far as the data goes."
    >
      <ErrorNotice error={backTest.error} />
      {drafts.length > 0 && live?.length === 0 && <DualControlAdvice />}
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
      {untested ? <Needs id={untested.id} /> : <LaunchWarnings drafts={drafts} />}
      <ChosenResult tested={tested} />
    </StepPage>
  );
}

function Needs({ id }: { id: string }) {
  const query = useGet('/v1/indices/{id}/data-needs', { path: { id } });
  return <Loaded query={query}>{({ needs }) => <NeedsPanel needs={needs} />}</Loaded>;
}

function ChosenResult({ tested }: { tested: readonly IndexSummary[] }) {
  const [chosen] = useFilter('show');
  const index = tested.find(({ id }) => id === chosen) ?? tested[0];
  return index && <BackTestResult index={index} choices={tested.map(({ id }) => id)} />;
}
