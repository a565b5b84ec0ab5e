import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { Level, Profile, Statistics } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { levelUrl, url } from '../../format/urls.js';
import {
  Day,
  Empty,
  Facts,
  LevelFigure,
  Loaded,
  Muted,
  Panel,
  Percent,
  SegmentFilter,
  Stats,
  TextLink,
  useFilter,
  useFilterValue,
} from '../../ui/index.js';
import { AnnouncementsPanel } from '../disclosure/announcements.js';
import { DocumentsPanel } from '../disclosure/documents.js';
import { dayChange } from '../index-columns.js';
import { LargestHoldings, Split } from '../performance/composition.js';
import { LevelChart } from '../performance/level-chart.js';
import { isPeriod, PERIOD_TITLES, periodOf, RANGES } from '../performance/periods.js';
import { PeriodReturns, YearReturns } from '../performance/returns.js';
import { RiskPanel } from '../performance/risk.js';
import { BenchmarkFilter } from './benchmark-filter.js';
import { useIndex } from './context.js';
import { DayNotice } from './day-notice.js';
import { Dependencies } from './dependencies.js';
import { DownloadsPanel } from './downloads.js';
import { FamilyPanel } from './family.js';
import { Intraday } from './intraday.js';
import { ExposurePanel, MAX_EXPOSURE_LINES } from './weights.js';

const HEADLINE_PERIODS = ['1m', 'ytd', '1y', 'all'] as const;
/** The characters that fit a column of the headline. */
const SHORT_LEVEL = 9;
const TWO_COLUMNS = { base: 1, lg: 2 };

export function OverviewTab() {
  const { description, latest, status } = useIndex();
  return (
    <>
      <DayNotice />
      {description && <Text size="sm">{description}</Text>}
      {latest ? (
        <Figures latest={latest} />
      ) : (
        <Panel flush>
          <Empty>There are no levels until a back-test has run.</Empty>
        </Panel>
      )}
      <FamilyPanel />
      <SimpleGrid cols={status === 'draft' ? 1 : TWO_COLUMNS}>
        <AnnouncementsPanel />
        <DocumentsPanel />
      </SimpleGrid>
      <Dependencies />
    </>
  );
}

/** Each query ends at the latest day, and so is asked again when a new day is published. */
function Figures({ latest }: { latest: Level }) {
  const { id, currency } = useIndex();
  const [range] = useFilter('range', 'all');
  const path = { id };
  const query = { to: latest.date, benchmark: useFilterValue('benchmark') };
  const period = isPeriod(range) ? range : 'all';
  const statistics = useGet('/v1/indices/{id}/statistics', { path, query });
  const daily = useGet('/v1/indices/{id}/performance', { path, query: { ...query, period } });
  const profile = useGet('/v1/indices/{id}/profile', { path, query: { date: latest.date } });
  return (
    <>
      <Headline latest={latest} statistics={statistics.data} />
      <Panel
        title="Level"
        actions={
          <>
            <BenchmarkFilter shown={statistics.data?.benchmark} />
            <SegmentFilter name="range" label="Range" choices={RANGES} fallback="all" />
          </>
        }
      >
        <Loaded query={daily}>
          {(performance) => <LevelChart performance={performance} currency={currency} />}
        </Loaded>
      </Panel>
      <SimpleGrid cols={TWO_COLUMNS}>
        <Panel title="Key facts">
          <Loaded query={profile}>
            {({ keyFacts }) => (
              <Facts items={Object.fromEntries(keyFacts.map(({ label, text }) => [label, text]))} />
            )}
          </Loaded>
        </Panel>
        <DownloadsPanel />
      </SimpleGrid>
      <Loaded query={statistics}>
        {(loaded) => (
          <SimpleGrid cols={TWO_COLUMNS}>
            <PeriodReturns statistics={loaded} />
            <YearReturns statistics={loaded} />
          </SimpleGrid>
        )}
      </Loaded>
      {daily.data && <RiskPanel performance={daily.data} />}
      {profile.data && <Composition profile={profile.data} from={daily.data?.from} />}
    </>
  );
}

function Headline({ latest, statistics }: { latest: Level; statistics: Statistics | undefined }) {
  const index = useIndex();
  const why = useHasRole(...STAFF)
    ? levelUrl(index.id, latest.date)
    : url`/indices/${index.id}/attribution`;
  const returns = HEADLINE_PERIODS.map((period) => {
    const value = statistics && periodOf(statistics, period)?.return;
    return [PERIOD_TITLES[period], <Percent key={period} value={value} signed />] as const;
  });
  return (
    <Panel>
      <Stats
        items={{
          Level: (
            <>
              <span className={latest.level.length > SHORT_LEVEL ? 'long-figure' : undefined}>
                <LevelFigure value={latest.level} />
              </span>
              <Muted>
                <Day date={latest.date} />
              </Muted>
            </>
          ),
          Day: (
            <>
              <Percent value={dayChange(index)} signed />
              <Muted>{index.previous && <TextLink to={why}>Why it moved</TextLink>}</Muted>
            </>
          ),
          ...Object.fromEntries(returns),
        }}
      />
      {index.status === 'live' && <Intraday id={index.id} />}
    </Panel>
  );
}

function Composition({ profile, from }: { profile: Profile; from: string | undefined }) {
  const { holdingCount, sectors, countries } = profile;
  if (holdingCount === 0) return null;
  const hasFew = holdingCount <= MAX_EXPOSURE_LINES;
  const hasMore = hasFew || sectors.length + countries.length > 0;
  return (
    <SimpleGrid cols={hasMore ? TWO_COLUMNS : 1}>
      <LargestHoldings profile={profile} />
      {hasMore && (
        <Stack miw={0}>
          {hasFew && from && <ExposurePanel from={from} />}
          <Split title="Sectors" of="Sector" shares={sectors} />
          <Split title="Countries" of="Country" shares={countries} />
        </Stack>
      )}
    </SimpleGrid>
  );
}
