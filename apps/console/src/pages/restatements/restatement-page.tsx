import { SimpleGrid } from '@mantine/core';
import { useMemo } from 'react';
import type { Restatement } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { ComparisonChart } from '../../chart/comparison-chart.js';
import { url } from '../../format/urls.js';
import {
  Bps,
  DataTable,
  Day,
  Figure,
  IndexLink,
  LevelLink,
  Loaded,
  Notice,
  Page,
  Panel,
  Stats,
  Status,
  TextLink,
  usePathPart,
} from '../../ui/index.js';
import { Causes, Course } from './record.js';

const REFRESH_MS: Record<string, number> = { assessing: 1000, 'awaiting-committee': 3000 };

export function RestatementPage() {
  const id = usePathPart('id');
  const query = useGet(
    '/v1/restatements/{id}',
    { path: { id: Number(id) } },
    { refreshMs: ({ status }) => REFRESH_MS[status] ?? false },
  );
  const { data } = query;
  return (
    <Page
      title={`Restatement ${id}`}
      parent={{ label: 'Restatements', to: '/restatements' }}
      badge={data && <Status of={data.status} />}
      about={
        data && (
          <>
            <IndexLink id={data.index} /> · {data.cause}
          </>
        )
      }
    >
      <Loaded query={query}>{(restatement) => <Details restatement={restatement} />}</Loaded>
    </Page>
  );
}

function Details({ restatement }: { restatement: Restatement }) {
  const { days, problem, impactBps, thresholdBps, firstDate, dayCount, history } = restatement;
  const compared = useMemo(
    () =>
      days.map(({ date, published, recalculated }) => ({
        date,
        before: published,
        after: recalculated,
      })),
    [days],
  );
  return (
    <>
      {problem && (
        <Notice tone="bad" title="It cannot be recalculated yet">
          {problem}
        </Notice>
      )}
      <Panel>
        <Stats
          items={{
            'Largest impact': <Bps value={impactBps} />,
            Threshold: <Bps value={thresholdBps} />,
            'First day': <Day date={firstDate} />,
            'Days affected': dayCount,
          }}
        />
        <ComparisonChart days={compared} before="Old" after="New" />
      </Panel>
      {history && (
        <SimpleGrid cols={{ base: 1, lg: 2 }}>
          <Causes restatement={restatement} />
          <Course restatement={restatement} />
        </SimpleGrid>
      )}
      <Panel flush title="Old against new">
        <Days restatement={restatement} />
      </Panel>
    </>
  );
}

function Days({ restatement: { index, days, status } }: { restatement: Restatement }) {
  const mayExplain = useHasRole(...STAFF);
  return (
    <DataTable
      label="Old against new"
      rows={days}
      pageSize={30}
      empty={status === 'assessing' ? 'The days are being recalculated.' : 'No level differs.'}
      columns={[
        {
          title: 'Date',
          cell: ({ date, version, recalculated }) =>
            mayExplain && recalculated ? (
              <LevelLink index={index} date={date} version={version ?? undefined} />
            ) : (
              <Day date={date} />
            ),
        },
        {
          title: 'Old',
          end: true,
          cell: ({ published }) => <Figure value={published} maxPlaces={6} />,
        },
        {
          title: 'New',
          end: true,
          cell: ({ recalculated }) => <Figure value={recalculated} maxPlaces={6} />,
        },
        { title: 'Change', end: true, cell: ({ changeBps }) => <Bps value={changeBps} signed /> },
        status === 'published' && {
          title: 'Files',
          end: true,
          cell: ({ date, version }) =>
            version && (
              <TextLink to={url`/indices/${index}/files?date=${date}&version=${version}`}>
                Version {version}
              </TextLink>
            ),
        },
      ]}
    />
  );
}
