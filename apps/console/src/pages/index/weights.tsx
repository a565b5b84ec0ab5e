import { useMemo } from 'react';
import type { Weights } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { COLOURS, type Drawing, type Line } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { total } from '../../format/decimals.js';
import { Loaded, Muted, Panel } from '../../ui/index.js';
import { useIndex } from './context.js';

/** More lines than this are a tangle. */
export const MAX_EXPOSURE_LINES = 4;

/** A line for each holding, or one for their total if many have come and gone. */
function drawingOf(days: Weights[]): Drawing {
  const symbols = [...new Set(days.flatMap(({ weights }) => weights.map(({ symbol }) => symbol)))];
  const lineOf = (label: string, members: string[], at: number): Line => ({
    label,
    colour: COLOURS[at] ?? 'muted',
    values: days.map(({ weights }) =>
      total(weights.filter(({ symbol }) => members.includes(symbol)).map(({ weight }) => weight)),
    ),
  });
  const lines =
    symbols.length > MAX_EXPOSURE_LINES
      ? [lineOf('All holdings', symbols, 0)]
      : symbols.map((symbol, at) => lineOf(symbol.replace(/^index:/, ''), [symbol], at));
  return { dates: days.map(({ date }) => date), lines, isPercent: true };
}

/** For an index with few holdings, such as a strategy. */
export function ExposurePanel({ from }: { from: string }) {
  const { id, latest } = useIndex();
  const query = useGet('/v1/indices/{id}/weights', {
    path: { id },
    query: { from, to: latest?.date },
  });
  return (
    <Panel title="Exposure">
      <Loaded query={query}>{({ items }) => <ExposureChart days={items} />}</Loaded>
    </Panel>
  );
}

function ExposureChart({ days }: { days: Weights[] }) {
  const drawing = useMemo(() => drawingOf(days), [days]);
  return (
    <div>
      <TimeChart label="Exposure over time" drawing={drawing} height={180} />
      <Muted>Sampled on {days.length} days of the range.</Muted>
    </div>
  );
}
