import { useMemo } from 'react';
import type { Comparison } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { COLOURS, type Drawing, type Line } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import {
  type Column,
  DataTable,
  Figure,
  IndexLink,
  Muted,
  Panel,
  Percent,
} from '../../ui/index.js';

type Statistics = Comparison['indices'][number]['statistics'];

/** The benchmark's row has no `index`, and nothing to be measured against. */
type Row = Omit<Statistics, 'from' | 'to'> & { readonly index?: string };

function drawingOf({ dates, indices, benchmark }: Comparison): Drawing {
  const lines = indices.map(({ index, values }, at): Line => ({
    label: index,
    colour: COLOURS[at] ?? 'bad',
    values,
  }));
  if (benchmark) {
    const { name, values } = benchmark;
    lines.push({ label: `${name} (benchmark)`, colour: 'muted', dashed: true, values });
  }
  return { dates, lines };
}

export function ComparisonPanels({ comparison }: { comparison: Comparison }) {
  const { from, to, indices, benchmark } = comparison;
  const drawing = useMemo(() => drawingOf(comparison), [comparison]);
  const currencies = new Set([...indices, benchmark].flatMap((each) => each?.currency ?? []));
  const isCovered = indices.some(({ statistics }) => statistics.benchmark);
  const notes = [
    `Each is 100 on ${from}, and runs to ${to}.`,
    indices.some(({ status }) => status === 'draft') && 'A draft’s levels are hypothetical.',
    currencies.size > 1 && `They are in ${[...currencies].join(' and ')}, and are not converted.`,
    benchmark?.series.startsWith('index:') === false && 'No dividends are added to the benchmark.',
    benchmark && !isCovered && 'The benchmark does not cover these days, so it has no statistics.',
  ];
  return (
    <>
      <Panel title="Levels">
        <div>
          <TimeChart label="The levels, each rebased to 100" drawing={drawing} height={320} />
          <Muted>{notes.filter(Boolean).join(' ')}</Muted>
        </div>
      </Panel>
      <Panel flush title="Statistics">
        <StatisticsTable comparison={comparison} />
      </Panel>
    </>
  );
}

const figure = (title: string, cell: Column<Row>['cell']): Column<Row> => ({
  title,
  cell,
  end: true,
});

function StatisticsTable({
  comparison: { from, to, indices, benchmark },
}: {
  comparison: Comparison;
}) {
  const rows: Row[] = indices.map(({ index, statistics }) => ({ ...statistics, index }));
  const own = rows.find((row) => row.benchmark)?.benchmark;
  const relative = [
    figure('Excess return', (row) => <Percent value={row.benchmark?.excessReturn} signed />),
    figure('Tracking error', (row) => <Percent value={row.benchmark?.trackingError} />),
    figure('Beta', (row) => <Figure value={row.benchmark?.beta} places={2} />),
  ];
  return (
    <DataTable
      label="Statistics"
      rows={own ? [...rows, { ...own, benchmark: null }] : rows}
      empty="None."
      keyOf={({ index }) => index ?? ''}
      columns={[
        {
          title: 'Index',
          cell: ({ index }) => (index ? <IndexLink id={index} /> : benchmark?.name),
        },
        figure('Return', (row) => <Percent value={row.return} signed />),
        figure('Annualised', (row) => <Percent value={row.annualisedReturn} signed />),
        figure('Volatility', (row) => <Percent value={row.volatility} />),
        figure('Return to risk', (row) => <Figure value={row.returnToRisk} places={2} />),
        figure('Maximum drawdown', (row) => <Percent value={row.maximumDrawdown} />),
        figure('Total turnover', ({ index }) => index && <Traded id={index} from={from} to={to} />),
        ...(own ? relative : []),
      ]}
    />
  );
}

function Traded({ id, from, to }: { id: string; from: string; to: string }) {
  const { data } = useGet('/v1/indices/{id}/turnover', { path: { id }, query: { from, to } });
  return <Percent value={data?.total} />;
}
