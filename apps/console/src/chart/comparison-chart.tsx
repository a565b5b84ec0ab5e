import { useMemo } from 'react';
import { relativeChange } from '../format/decimals.js';
import type { Drawing } from './plot.js';
import { TimeChart } from './time-chart.js';

export interface ComparedDay {
  readonly date: string;
  readonly before: string | null;
  readonly after: string | null;
}

interface Props {
  days: readonly ComparedDay[];
  before: string;
  after: string;
}

/** Two histories of one index. `before` and `after` label them. */
export function ComparisonChart({ days, before, after }: Props) {
  const drawing = useMemo(
    (): Drawing => ({
      dates: days.map(({ date }) => date),
      lines: [
        { label: before, colour: 'warning', dashed: true, values: days.map((day) => day.before) },
        { label: after, colour: 'info', values: days.map((day) => day.after) },
      ],
    }),
    [days, before, after],
  );
  // A few basis points do not show on the level's own scale.
  const gap = useMemo(
    (): Drawing => ({
      dates: drawing.dates,
      lines: [
        { label: 'Difference in bps', colour: 'violet', filled: true, values: days.map(bpsOf) },
      ],
    }),
    [days, drawing],
  );
  if (days.length === 0) return null;
  return (
    <>
      <TimeChart label={`The level: ${before} against ${after}`} drawing={drawing} height={200} />
      {gap.lines[0]?.values.some(Boolean) && (
        <TimeChart label="The difference between them" drawing={gap} height={120} />
      )}
    </>
  );
}

function bpsOf({ before, after }: ComparedDay): number | null {
  const change = before && after && relativeChange(before, after);
  return change ? Math.round(Number(change) * 1e6) / 100 : null;
}
