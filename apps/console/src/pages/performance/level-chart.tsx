import { useMemo } from 'react';
import { useNavigate } from 'react-router';
import type { Performance } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import type { Drawing, Line } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { levelUrl } from '../../format/urls.js';
import { Muted } from '../../ui/index.js';

/** More would run together into a band. */
const MAX_REBALANCE_MARKS = 60;

function drawingOf({ days, benchmark }: Performance, rebalances: string[]): Drawing {
  // The live line starts from the last back-tested level, so that there is no gap between them.
  const live = days.map(({ backTested, level }, at) =>
    !backTested || days[at + 1]?.backTested === false ? level : null,
  );
  const lines: Line[] = [
    {
      label: 'Back-tested',
      colour: 'muted',
      values: days.map(({ backTested, level }) => (backTested ? level : null)),
    },
    { label: 'Live', colour: 'info', filled: true, values: live },
    {
      label: `${benchmark?.name ?? ''} (rebased)`,
      colour: 'violet',
      dashed: true,
      values: days.map((day) => day.benchmark),
    },
  ];
  return {
    dates: days.map(({ date }) => date),
    lines: lines.filter(({ values }) => values.some((value) => value !== null)),
    marks: [
      {
        label: 'Rebalance',
        colour: 'teal',
        shape: 'tick',
        dates: rebalances.length > MAX_REBALANCE_MARKS ? [] : rebalances,
      },
      {
        label: 'Restated',
        colour: 'warning',
        shape: 'dot',
        dates: days.filter(({ restated }) => restated).map(({ date }) => date),
      },
    ],
  };
}

/** `currency` is the index's own. */
export function LevelChart(props: { performance: Performance; currency: string }) {
  const { performance, currency } = props;
  const { index: id, from, backTestedThrough, benchmark } = performance;
  const navigate = useNavigate();
  const mayExplain = useHasRole(...STAFF);
  const all = useGet('/v1/indices/{id}/rebalance-days', { path: { id } }).data;
  const rebalances = useMemo(
    () => all?.items.map(({ date }) => date).filter((date) => date >= from) ?? [],
    [all, from],
  );
  const drawing = useMemo(() => drawingOf(performance, rebalances), [performance, rebalances]);
  const notes = [
    mayExplain && 'Click a day to see why it moved.',
    'Drag to zoom.',
    backTestedThrough && `Levels through ${backTestedThrough} are back-tested, and hypothetical.`,
    rebalances.length > MAX_REBALANCE_MARKS && 'Rebalances are marked on shorter ranges.',
    benchmark?.series.startsWith('index:') === false && 'No dividends are added to the benchmark.',
    benchmark?.currency &&
      benchmark.currency !== currency &&
      `The benchmark is in ${benchmark.currency}, and is not converted.`,
  ];
  return (
    <div>
      <TimeChart
        label={`The level of ${id} over time`}
        drawing={drawing}
        height={300}
        onPick={mayExplain ? (date) => void navigate(levelUrl(id, date)) : undefined}
      />
      <Muted>{notes.filter(Boolean).join(' ')}</Muted>
    </div>
  );
}
