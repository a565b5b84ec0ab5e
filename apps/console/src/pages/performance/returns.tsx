import { Box } from '@mantine/core';
import type { SpanStatistics, Statistics } from '../../api/client.js';
import { type Column, DataTable, Muted, Panel, Percent } from '../../ui/index.js';
import { PERIOD_TITLES } from './periods.js';

type Row = SpanStatistics & { readonly title: string };

const YEARS_AT_FIRST = 10;

export function PeriodReturns({ statistics }: { statistics: Statistics }) {
  const rows = statistics.periods.map((span) => ({
    ...span,
    title: PERIOD_TITLES[span.period],
    // A year's return is annual as it stands.
    annualisedReturn: span.period === '1y' ? null : span.annualisedReturn,
  }));
  const annualised: Column<Row> = {
    title: 'Annualised',
    end: true,
    cell: ({ annualisedReturn }) => <Percent value={annualisedReturn} signed />,
  };
  return <Returns title="Returns" first="Period" rows={rows} more={annualised} of={statistics} />;
}

export function YearReturns({ statistics }: { statistics: Statistics }) {
  const rows = statistics.years
    .map((span) => ({ ...span, title: `${span.year}${span.isPartial ? ' (part)' : ''}` }))
    .reverse();
  const volatility: Column<Row> = {
    title: 'Volatility',
    end: true,
    cell: (span) => <Percent value={span.volatility} />,
  };
  return (
    <Returns title="Calendar years" first="Year" rows={rows} more={volatility} of={statistics} />
  );
}

interface Props {
  title: string;
  first: string;
  rows: Row[];
  more: Column<Row>;
  of: Statistics;
}

function Returns({ title, first, rows, more, of: { benchmark, backTestedThrough } }: Props) {
  // A span that starts at the last back-tested close has only live returns in it.
  const isBackTested = ({ from }: Row) => backTestedThrough !== null && from < backTestedThrough;
  return (
    <Panel flush title={title}>
      <DataTable
        label={title}
        rows={rows}
        pageSize={YEARS_AT_FIRST}
        empty="There is no return until a second day has a level."
        columns={[
          { title: first, cell: (row) => row.title + (isBackTested(row) ? '*' : '') },
          { title: 'Return', end: true, cell: (row) => <Percent value={row.return} signed /> },
          benchmark !== null && {
            title: 'Benchmark',
            end: true,
            cell: (row) => <Percent value={row.benchmark?.return} signed />,
          },
          more,
        ]}
      />
      {rows.some(isBackTested) && (
        <Box px="md" py="xs">
          <Muted>* Includes back-tested history, which runs through {backTestedThrough}.</Muted>
        </Box>
      )}
    </Panel>
  );
}
