import { useMemo } from 'react';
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
  return (
    days.length > 0 && (
      <TimeChart label={`The level: ${before} against ${after}`} drawing={drawing} height={220} />
    )
  );
}
