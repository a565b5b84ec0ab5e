import { SimpleGrid, Stack } from '@mantine/core';
import type { IndexSummary, Turnover } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { DataTable, Loaded, Muted, Panel, Percent, SelectFilter, Stats } from '../../ui/index.js';
import { LargestHoldings } from '../performance/composition.js';
import { LevelChart } from '../performance/level-chart.js';
import { PeriodReturns, YearReturns } from '../performance/returns.js';
import { RiskPanel } from '../performance/risk.js';

const TWO_COLUMNS = { base: 1, lg: 2 };
const YEARS_AT_FIRST = 10;

/** `choices` are the ids of the indices whose results can be shown in its place. */
export function BackTestResult({ index, choices }: { index: IndexSummary; choices: string[] }) {
  const { id, currency } = index;
  const params = { path: { id } };
  const daily = useGet('/v1/indices/{id}/performance', params);
  const statistics = useGet('/v1/indices/{id}/statistics', params).data;
  const turnover = useGet('/v1/indices/{id}/turnover', params);
  const profile = useGet('/v1/indices/{id}/profile', params).data;
  const choice = choices.length > 1 && (
    <SelectFilter
      name="show"
      label="Index"
      fallback={choices[0]}
      choices={Object.fromEntries(choices.map((each) => [each, each]))}
    />
  );
  return (
    <>
      <Panel title={`The back-test of ${id}`} actions={choice}>
        <Loaded query={daily}>
          {(performance) => (
            <>
              <Stats
                items={{
                  Return: <Percent value={performance.statistics.return} signed />,
                  'Annualised return': (
                    <Percent value={performance.statistics.annualisedReturn} signed />
                  ),
                  Volatility: <Percent value={performance.statistics.volatility} />,
                  'Maximum drawdown': <Percent value={performance.statistics.maximumDrawdown} />,
                  ...turnoverFigure(turnover.data),
                }}
              />
              <LevelChart performance={performance} currency={currency} />
            </>
          )}
        </Loaded>
      </Panel>
      {statistics && (
        <SimpleGrid cols={TWO_COLUMNS}>
          <PeriodReturns statistics={statistics} />
          <YearReturns statistics={statistics} />
        </SimpleGrid>
      )}
      <SimpleGrid cols={TWO_COLUMNS}>
        <Panel flush title="Turnover">
          <Loaded query={turnover}>{(loaded) => <YearlyTurnover turnover={loaded} />}</Loaded>
        </Panel>
        {profile && <LargestHoldings profile={profile} />}
      </SimpleGrid>
      {daily.data && <RiskPanel performance={daily.data} />}
    </>
  );
}

function turnoverFigure(turnover: Turnover | undefined) {
  return turnover?.annualised
    ? { 'Annualised turnover': <Percent value={turnover.annualised} /> }
    : { Turnover: <Percent value={turnover?.total} /> };
}

function YearlyTurnover({ turnover }: { turnover: Turnover }) {
  return (
    <>
      <DataTable
        label="Turnover"
        rows={turnover.years.toReversed()}
        pageSize={YEARS_AT_FIRST}
        empty="It has not traded since its first day."
        columns={[
          { title: 'Year', cell: ({ year }) => year },
          { title: 'Rebalances', end: true, cell: ({ rebalances }) => rebalances },
          { title: 'Turnover', end: true, cell: (year) => <Percent value={year.turnover} /> },
        ]}
      />
      <Stack px="md" py="xs">
        <Muted>One-way: the larger of what is bought and sold, as a share of the index.</Muted>
      </Stack>
    </>
  );
}
