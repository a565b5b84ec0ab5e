import { useMemo } from 'react';
import type { Level } from '../../api/client.js';
import type { Drawing } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { Panel, Percent, Stats } from '../../ui/index.js';
import { annualReturn, drawdowns, volatility } from './statistics.js';

export function RiskPanel({ levels }: { levels: Level[] }) {
  const { drawing, deepest } = useMemo(() => {
    const values = drawdowns(levels);
    const lines = [{ label: 'Drawdown', colour: 'bad', filled: true, values }] as const;
    const drawn: Drawing = { dates: levels.map(({ date }) => date), lines, isPercent: true };
    return { drawing: drawn, deepest: values.reduce((least, each) => Math.min(least, each), 0) };
  }, [levels]);
  return (
    <Panel title="Risk over the range">
      <Stats
        items={{
          'Return a year': <Percent value={annualReturn(levels)} signed />,
          Volatility: <Percent value={volatility(levels)} />,
          'Deepest fall': <Percent value={deepest} />,
        }}
      />
      <TimeChart label="The fall from the highest level so far" drawing={drawing} height={160} />
    </Panel>
  );
}
