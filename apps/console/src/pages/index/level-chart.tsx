import { useMemo } from 'react';
import { useNavigate } from 'react-router';
import type { Level } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import type { Drawing, Line } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { levelUrl } from '../../format/urls.js';
import { Muted } from '../../ui/index.js';
import { useIndex } from './context.js';

function drawingOf(levels: Level[], rebalances: string[]): Drawing {
  // The live line starts from the last back-tested level, so that there is no gap between them.
  const live = levels.map(({ backTested, level }, at) =>
    !backTested || levels[at + 1]?.backTested === false ? level : null,
  );
  const lines: Line[] = [
    {
      label: 'Back-tested',
      colour: 'muted',
      values: levels.map(({ backTested, level }) => (backTested ? level : null)),
    },
    { label: 'Live', colour: 'info', filled: true, values: live },
  ];
  return {
    dates: levels.map(({ date }) => date),
    lines: lines.filter(({ values }) => values.some((value) => value !== null)),
    marks: [
      { label: 'Rebalance', colour: 'teal', shape: 'tick', dates: rebalances },
      {
        label: 'Restated',
        colour: 'warning',
        shape: 'dot',
        dates: levels.filter(({ version }) => version > 1).map(({ date }) => date),
      },
    ],
  };
}

export function LevelChart({ levels }: { levels: Level[] }) {
  const { id } = useIndex();
  const navigate = useNavigate();
  const mayExplain = useHasRole(...STAFF);
  const rebalances = useGet('/v1/indices/{id}/rebalance-days', { path: { id } }).data;
  const drawing = useMemo(
    () => drawingOf(levels, rebalances?.items.map(({ date }) => date) ?? []),
    [levels, rebalances],
  );
  return (
    <div>
      <TimeChart
        label={`The level of ${id} over time`}
        drawing={drawing}
        height={300}
        onPick={mayExplain ? (date) => void navigate(levelUrl(id, date)) : undefined}
      />
      <Muted>
        {mayExplain && 'Click a day to explain its level. '}Drag to zoom. Back-tested levels are
        hypothetical.
      </Muted>
    </div>
  );
}
