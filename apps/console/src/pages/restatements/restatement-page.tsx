import { SimpleGrid } from '@mantine/core';
import { useMemo } from 'react';
import type { Restatement } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { type ComparedDay, ComparisonChart } from '../../chart/comparison-chart.js';
import { addDays } from '../../format/dates.js';
import { url } from '../../format/urls.js';
import {
  Bps,
  DataTable,
  Day,
  LevelFigure,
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

const LEAD_IN_DAYS = 21;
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

/** The days that differ, after a few weeks that do not, which give them their scale. */
function useComparison({ index: id, days }: Restatement): ComparedDay[] {
  const first = days[0]?.date;
  const earlier = useAll(
    '/v1/indices/{id}/levels',
    first
      ? { path: { id }, query: { from: addDays(first, -LEAD_IN_DAYS), to: addDays(first, -1) } }
      : false,
  ).data;
  return useMemo(
    () => [
      ...(earlier ?? []).map(({ date, level }) => ({ date, before: level, after: level })),
      ...days.map(({ date, published, recalculated }) => ({
        date,
        before: published,
        after: recalculated,
      })),
    ],
    [earlier, days],
  );
}

function Details({ restatement }: { restatement: Restatement }) {
  const { problem, impactBps, thresholdBps, firstDate, dayCount, history } = restatement;
  const { index, laterImpactBps, waitReason } = restatement;
  const compared = useComparison(restatement);
  return (
    <>
      {problem && (
        <Notice tone="bad" title="It cannot be recalculated yet">
          {problem}
        </Notice>
      )}
      {waitReason && (
        <Notice tone="bad" title={`${index} publishes no further level for now`}>
          It waits for {waitReason}.
        </Notice>
      )}
      <Panel>
        <Stats
          items={{
            'Largest impact': <Bps value={impactBps} />,
            ...(laterImpactBps && { 'On later levels': <Bps value={laterImpactBps} /> }),
            Threshold: <Bps value={thresholdBps} />,
            'First day changed': <Day date={firstDate} />,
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
          cell: ({ published }) => <LevelFigure value={published} />,
        },
        {
          title: 'New',
          end: true,
          cell: ({ recalculated }) => <LevelFigure value={recalculated} />,
        },
        { title: 'Change', end: true, cell: ({ changeBps }) => <Bps value={changeBps} signed /> },
        status === 'published' && {
          title: 'Files',
          end: true,
          cell: ({ date, version, recalculated }) =>
            recalculated &&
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
