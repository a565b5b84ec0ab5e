import { useMemo } from 'react';
import type { Performance } from '../../api/client.js';
import type { Drawing } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { Figure, Muted, Panel, Percent, Stats } from '../../ui/index.js';

export function RiskPanel({ performance: { days, statistics } }: { performance: Performance }) {
  const drawing = useMemo(
    (): Drawing => ({
      dates: days.map(({ date }) => date),
      lines: [
        { label: 'Drawdown', colour: 'bad', filled: true, values: days.map((day) => day.drawdown) },
      ],
      isPercent: true,
    }),
    [days],
  );
  const { benchmark, from, to } = statistics;
  return (
    <Panel title="Risk">
      <Stats
        items={{
          'Annualised return': <Percent value={statistics.annualisedReturn} signed />,
          Volatility: <Percent value={statistics.volatility} />,
          'Return to risk': <Figure value={statistics.returnToRisk} places={2} />,
          'Maximum drawdown': <Percent value={statistics.maximumDrawdown} />,
          'Tracking error': benchmark && <Percent value={benchmark.trackingError} />,
          Beta: benchmark && <Figure value={benchmark.beta} places={2} />,
          Correlation: benchmark && <Figure value={benchmark.correlation} places={2} />,
        }}
      />
      <div>
        <TimeChart label="The fall from the highest level so far" drawing={drawing} height={140} />
        <Muted>
          From {from} to {to}, the range of the level’s chart.
        </Muted>
      </div>
    </Panel>
  );
}
