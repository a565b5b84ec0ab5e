import { useMemo } from 'react';
import type { Weights } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { COLOURS, type Drawing } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { Empty, Loaded, Muted, Panel } from '../../ui/index.js';
import { useIndex } from './context.js';

/** The holdings that have weighed most, as many as there are colours. */
function drawingOf(days: Weights[]): Drawing & { total: number } {
  const sums = new Map<string, number>();
  for (const { symbol, weight } of days.flatMap(({ weights }) => weights)) {
    sums.set(symbol, (sums.get(symbol) ?? 0) + Math.abs(Number(weight)));
  }
  const largest = [...sums].sort(([, a], [, b]) => b - a).slice(0, COLOURS.length);
  const lines = largest.map(([symbol], at) => ({
    label: symbol.replace(/^index:/, ''),
    colour: COLOURS[at] ?? 'muted',
    values: days.map(
      ({ weights }) => weights.find((each) => each.symbol === symbol)?.weight ?? '0',
    ),
  }));
  return { dates: days.map(({ date }) => date), lines, isPercent: true, total: sums.size };
}

export function WeightsPanel({ from }: { from: string | undefined }) {
  const { id, latest } = useIndex();
  const query = useGet('/v1/indices/{id}/weights', {
    path: { id },
    query: { from, to: latest?.date },
  });
  return (
    <Panel title="Weights and exposure">
      <Loaded query={query}>{({ items }) => <WeightsChart days={items} />}</Loaded>
    </Panel>
  );
}

function WeightsChart({ days }: { days: Weights[] }) {
  const drawing = useMemo(() => drawingOf(days), [days]);
  if (drawing.total === 0) return <Empty>This index holds nothing.</Empty>;
  return (
    <div>
      <TimeChart label="Weights over time" drawing={drawing} height={200} />
      <Muted>
        {drawing.total > drawing.lines.length &&
          `The ${drawing.lines.length} largest of ${drawing.total} holdings. `}
        Sampled on {days.length} days of the range.
      </Muted>
    </div>
  );
}
