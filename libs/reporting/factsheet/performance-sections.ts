import {
  columnChartSvg,
  formatDay,
  formatFigure,
  formatPercent,
  lineChartSvg,
  type Performance,
  PERIOD_TITLES,
  type SpanStatistics,
} from '#analytics';
import type { IndexPerformance, IndexStatistics } from '../performances.js';
import { clipped, figureTable, MUTED, section, WIDTH } from './parts.js';
import type { Content, Size } from './pdf.js';

const MAX_YEARS = 10;
const MAX_LABEL_LENGTH = 40;
const RISK_PERIODS = ['1y', '3y', '5y', '10y', 'all'];
const LABEL_WIDTH = 96;

export function levelChart(performance: IndexPerformance, width: number): Content {
  const { days, benchmark, backTestedThrough } = performance;
  const pointsOf = (key: 'level' | 'benchmark') =>
    days.flatMap((day) => (day[key] === null ? [] : [{ date: day.date, value: Number(day[key]) }]));
  const lines = [
    { label: clipped(performance.index, MAX_LABEL_LENGTH), points: pointsOf('level') },
  ];
  if (benchmark) {
    const label = `${clipped(benchmark.name, MAX_LABEL_LENGTH)} (rebased)`;
    lines.push({ label, points: pointsOf('benchmark') });
  }
  const svg = lineChartSvg({ title: 'Level', width, height: 190, lines, backTestedThrough });
  return section('Performance', { svg, width });
}

export function periodReturns(statistics: IndexStatistics): Content[] {
  const { periods, benchmark } = statistics;
  if (periods.length === 0) return [];
  const rowOf = (label: string, pick: (span: SpanStatistics) => string | null | undefined) => [
    label,
    ...periods.map((span) => formatPercent(pick(span))),
  ];
  const rows = [
    ['', ...periods.map((span) => marked(PERIOD_TITLES[span.period], span, statistics))],
    rowOf('Index', (span) => span.return),
    ...(benchmark ? [rowOf('Benchmark', (span) => span.benchmark?.return)] : []),
  ];
  // A year's return is annual as it stands.
  const annualised = periods.map((span) => (span.period === '1y' ? null : span.annualisedReturn));
  if (annualised.some(Boolean)) {
    rows.push(['Index, annualised', ...annualised.map((value) => formatPercent(value))]);
  }
  return [section('Returns', figureTable([70, ...periods.map((): Size => '*')], rows))];
}

export function yearReturns(statistics: IndexStatistics): Content[] {
  const years = statistics.years.slice(-MAX_YEARS);
  if (years.length === 0) return [];
  const series = [{ label: 'Index', values: years.map((year) => year.return) }];
  if (statistics.benchmark) {
    const values = years.map((year) => year.benchmark?.return ?? null);
    series.push({ label: 'Benchmark', values });
  }
  const categories = years.map((span) =>
    marked(`${span.year}${span.isPartial ? ' (part)' : ''}`, span, statistics),
  );
  const svg = columnChartSvg({
    title: 'Returns by calendar year',
    width: WIDTH,
    height: 105,
    categories,
    series: series.map(({ label, values }) => ({
      label,
      values: values.map((value) => (value === null ? null : Number(value))),
    })),
  });
  const rows = series.map(({ label, values }) => [
    label,
    ...values.map((value) => formatPercent(value)),
  ]);
  const figures = figureTable([44, ...years.map((): Size => '*')], [['', ...categories], ...rows]);
  return [section('Calendar years', { svg, width: WIDTH }, figures)];
}

export function risk(statistics: IndexStatistics): Content[] {
  const spans = statistics.periods.filter(({ period }) => RISK_PERIODS.includes(period));
  if (spans.length === 0) return [];
  const rowOf = (label: string, textOf: (span: SpanStatistics) => string) => [
    label,
    ...spans.map(textOf),
  ];
  const percent = (key: keyof Performance) => (span: SpanStatistics) => formatPercent(span[key]);
  const rows = [
    ['', ...spans.map((span) => marked(PERIOD_TITLES[span.period], span, statistics))],
    rowOf('Volatility', percent('volatility')),
    rowOf('Return to risk', (span) => formatFigure(span.returnToRisk)),
    rowOf('Maximum drawdown', percent('maximumDrawdown')),
  ];
  if (statistics.benchmark) {
    rows.push(
      rowOf('Tracking error', (span) => formatPercent(span.benchmark?.trackingError)),
      rowOf('Beta', (span) => formatFigure(span.benchmark?.beta)),
    );
  }
  const figures = figureTable([LABEL_WIDTH, ...spans.map((): Size => '*')], rows);
  return [section('Risk', figures, ...drawdownNote(statistics))];
}

function drawdownNote({ drawdown }: IndexStatistics): Content[] {
  if (!drawdown) return [];
  const { peak, trough, recovery } = drawdown;
  const end = recovery ? `was recovered on ${formatDay(recovery)}` : 'has not been recovered';
  const text = `The maximum drawdown ran from ${formatDay(peak)} to ${formatDay(trough)}, and ${end}.`;
  return [{ text, color: MUTED, fontSize: 7, margin: [0, 3, 0, 0] }];
}

/** A span that starts at the last back-tested close has only live returns in it. */
function marked(title: string, { from }: SpanStatistics, { backTestedThrough }: IndexStatistics) {
  return backTestedThrough && from < backTestedThrough ? `${title}*` : title;
}
