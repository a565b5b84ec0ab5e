import type { Definition } from '#engines';
import { plural, required } from '#values';
import { rebasedOn } from '../benchmark.js';
import type { Composition } from '../composition.js';
import { formatDay, formatFigure, formatPercent } from '../figures.js';
import { keyFactsOf } from '../key-facts.js';
import { type History, PERIOD_TITLES } from '../periods.js';
import { drawdownsOf } from '../risk.js';
import { commonSpanOf, sideBySide } from '../side-by-side.js';
import { type SpanStatistics, spanStatisticsOf, statisticsOf } from '../statistics.js';
import { LINE_COLOURS } from '../svg/frame.js';
import { type ChartLine, lineChartSvg } from '../svg/line-chart.js';
import type { Turnover } from '../turnover.js';
import { figures, inColumns, page, section, table, tag } from './markup.js';

export interface BackTestResult {
  readonly definition: Definition;
  /** At least one. */
  readonly levels: History;
  readonly benchmark: { readonly name: string; readonly levels: History } | undefined;
  readonly turnover: Turnover;
  /** On its last day. */
  readonly composition: Composition;
}

const WIDTH = 640;
const NOTE =
  'These levels are back-tested, and hypothetical. Volatility is that of daily returns, over a year ' +
  'of 252 days. Turnover is one-way. Figures for a year need a year of levels.';

/** One page of HTML with each index's chart, statistics and turnover. */
export function backTestReport(results: readonly BackTestResult[], warnings: readonly string[]) {
  const [only, other] = results;
  const title = only && !other ? `Back-test of ${only.definition.id}` : 'Back-tests';
  const list = warnings.map((warning) => tag('li', warning)).join('');
  return page(title, [
    tag('h1', title),
    tag('p', NOTE),
    list &&
      `<details>${tag('summary', plural(warnings.length, 'warning'))}<ul>${list}</ul></details>`,
    ...(other ? comparison(results) : []),
    ...results.flatMap(indexParts),
  ]);
}

function comparison(results: readonly BackTestResult[]): string[] {
  const histories = results.map(({ levels }) => levels);
  const span = commonSpanOf(histories);
  if (!span) return [];
  const { dates, indices } = sideBySide(histories, [], span);
  const ids = results.map(({ definition }) => definition.id);
  const lines = indices.map(({ values }, at) => lineOf(ids[at] ?? '', dates, values));
  const rows = indices.map(({ statistics }, at) => [
    ids[at] ?? '',
    ...Object.values(headlineOf(statistics)),
  ]);
  const header = Object.keys(headlineOf(required(indices[0], 'an index').statistics));
  return [
    tag('h2', 'Side by side'),
    tag('p', `From ${formatDay(span.from)} to ${formatDay(span.to)}, the days that all cover.`),
    // With more lines than colours, they could not be told apart.
    lines.length > LINE_COLOURS.length ? '' : chart('Levels, rebased to 100', lines),
    section('Statistics', table(['Index', ...header], rows)),
  ];
}

function indexParts(result: BackTestResult): string[] {
  const { definition, levels, benchmark, turnover } = result;
  const whole = spanStatisticsOf(levels, benchmark?.levels);
  const { level, date } = required(levels.at(-1), 'a level');
  const life = { date, backTestedThrough: null, finalDay: null };
  const keyFacts = keyFactsOf(definition, life).map(({ label, text }) => [label, text]);
  return [
    tag('h2', definition.name),
    tag('p', `${definition.id}, from ${formatDay(whole.from)} to ${formatDay(whole.to)}.`),
    figures({
      Level: formatFigure(level, Math.min(definition.decimals, 8)),
      ...headlineOf(whole),
      Turnover: formatPercent(turnover.total),
      'Annualised turnover': formatPercent(turnover.annualised),
      ...(whole.benchmark && {
        'Tracking error': formatPercent(whole.benchmark.trackingError),
        Beta: formatFigure(whole.benchmark.beta),
      }),
    }),
    chart('Level', levelLines(result)),
    chart('Drawdown', [{ label: definition.id, points: drawdownsOf(levels) }], 110, true),
    inColumns([
      ...returnTables(result),
      section('Key facts', table([], keyFacts)),
      ...holdingTables(result.composition),
    ]),
  ];
}

function headlineOf(span: SpanStatistics) {
  return {
    Return: formatPercent(span.return),
    'Annualised return': formatPercent(span.annualisedReturn),
    Volatility: formatPercent(span.volatility),
    'Return to risk': formatFigure(span.returnToRisk),
    'Maximum drawdown': formatPercent(span.maximumDrawdown),
  };
}

function levelLines({ definition, levels, benchmark }: BackTestResult): ChartLine[] {
  const dates = levels.map(({ date }) => date);
  const own = lineOf(
    definition.id,
    dates,
    levels.map(({ level }) => level),
  );
  if (!benchmark) return [own];
  const values = rebasedOn(levels, benchmark.levels).map((value) => value?.toFixed() ?? null);
  return [own, lineOf(`${benchmark.name} (rebased)`, dates, values)];
}

function returnTables({ levels, benchmark, turnover }: BackTestResult): string[] {
  const { periods, years } = statisticsOf(levels, benchmark?.levels);
  if (periods.length === 0) return [];
  const header = ['Return', ...(benchmark ? ['Benchmark'] : [])];
  const returnsOf = (span: SpanStatistics) =>
    [span.return, ...(benchmark ? [span.benchmark?.return] : [])].map((each) =>
      formatPercent(each),
    );
  const periodRows = periods.map((span) => [PERIOD_TITLES[span.period], ...returnsOf(span)]);
  const yearRows = years
    .toReversed()
    .map((span) => [
      `${span.year}${span.isPartial ? ' (part)' : ''}`,
      ...returnsOf(span),
      formatPercent(turnover.years.find(({ year }) => year === span.year)?.turnover ?? 0),
    ]);
  return [
    section('Returns', table(['Period', ...header], periodRows)),
    section('Calendar years', table(['Year', ...header, 'Turnover'], yearRows)),
  ];
}

function holdingTables({ largest, holdingCount }: Composition): string[] {
  if (holdingCount === 0) return [];
  const title =
    holdingCount > largest.length
      ? `The ${largest.length} largest of ${plural(holdingCount, 'holding')}`
      : 'Holdings';
  const rows = largest.map(({ symbol, weight }) => [symbol, formatPercent(weight)]);
  return [section(title, table(['Symbol', 'Weight'], rows))];
}

function lineOf(
  label: string,
  dates: readonly History[number]['date'][],
  values: readonly (string | null)[],
): ChartLine {
  const points = dates.flatMap((date, at) =>
    values[at] ? [{ date, value: Number(values[at]) }] : [],
  );
  return { label, points };
}

function chart(title: string, lines: readonly ChartLine[], height = 220, isPercent = false) {
  return section(title, lineChartSvg({ title, lines, width: WIDTH, height, isPercent }));
}
