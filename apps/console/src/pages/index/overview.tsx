import { SimpleGrid, Text } from '@mantine/core';
import { useMemo } from 'react';
import type { Level } from '../../api/client.js';
import {
  Day,
  Empty,
  Figure,
  Loaded,
  Muted,
  Panel,
  Percent,
  SegmentFilter,
  Stats,
  useFilter,
} from '../../ui/index.js';
import { dayChange } from '../index-columns.js';
import { useIndex, useLevels } from './context.js';
import { DayNotice } from './day-notice.js';
import { Dependencies } from './dependencies.js';
import { FamilyPanel } from './family.js';
import { Intraday } from './intraday.js';
import { LevelChart } from './level-chart.js';
import { RiskPanel } from './risk.js';
import { RANGES, returnOver, within } from './statistics.js';
import { WeightsPanel } from './weights.js';

export function OverviewTab() {
  const { description } = useIndex();
  return (
    <>
      <DayNotice />
      {description && <Text size="sm">{description}</Text>}
      <Loaded query={useLevels()}>
        {(levels) =>
          levels.length > 0 ? (
            <History levels={levels} />
          ) : (
            <Panel flush>
              <Empty>There are no levels until a back-test has run.</Empty>
            </Panel>
          )
        }
      </Loaded>
      <FamilyPanel />
      <Dependencies />
    </>
  );
}

function History({ levels }: { levels: Level[] }) {
  const index = useIndex();
  const [range] = useFilter('range', 'all');
  const shown = useMemo(() => within(levels, range), [levels, range]);
  const over = (period: string) => <Percent value={returnOver(levels, period)} signed />;
  return (
    <>
      <Panel>
        <Stats
          items={{
            Level: (
              <>
                <Figure value={index.latest?.level} places={Math.min(index.decimals, 4)} />
                <Muted>
                  <Day date={index.latest?.date} />
                </Muted>
              </>
            ),
            Day: <Percent value={dayChange(index)} signed />,
            '1 month': over('1m'),
            'Year to date': over('ytd'),
            '1 year': over('1y'),
            'Since the start': over('all'),
          }}
        />
        {index.status === 'live' && <Intraday id={index.id} />}
      </Panel>
      <Panel
        title="Level"
        actions={<SegmentFilter name="range" label="Range" choices={RANGES} fallback="all" />}
      >
        <LevelChart levels={shown} />
      </Panel>
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <RiskPanel levels={shown} />
        <WeightsPanel from={shown[0]?.date} />
      </SimpleGrid>
    </>
  );
}
