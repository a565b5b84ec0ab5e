import { formatDay, formatFigure, formatPercent } from '#analytics';
import { indexIdOf } from '#facts';
import type { Index } from '#indices';
import { DAY_MS, dayNumberOf } from '#values';
import type { IndexPerformance, IndexStatistics } from '../performances.js';
import type { Profile } from '../profiles.js';
import {
  ACCENT,
  clipped,
  figureTable,
  GAP,
  MARGIN,
  MUTED,
  section,
  shareBars,
  table,
  WIDTH,
} from './parts.js';
import type { Content, PdfDocument, Size } from './pdf.js';
import { levelChart, periodReturns, risk, yearReturns } from './performance-sections.js';

export interface Factsheet {
  readonly index: Index;
  readonly profile: Profile;
  readonly statistics: IndexStatistics;
  readonly performance: IndexPerformance;
}

const FACTS_WIDTH = 180;
const MAX_DESCRIPTION_LENGTH = 600;
const MAX_FACT_LENGTH = 110;
const MAX_NAME_LENGTH = 44;
const MAX_CELL_LENGTH = 22;

export function documentOf(factsheet: Factsheet): PdfDocument {
  const { index, profile, statistics, performance } = factsheet;
  return {
    pageSize: 'A4',
    pageMargins: [MARGIN, MARGIN, MARGIN, 50],
    language: 'en',
    // With the day of the figures as its date, the same figures give the same bytes.
    info: {
      title: `${index.definition.name}: factsheet`,
      creator: 'Indexdesk',
      creationDate: new Date(dayNumberOf(profile.date) * DAY_MS),
    },
    defaultStyle: { fontSize: 8, color: '#1a1f27' },
    footer: (page, count) => footerOf(factsheet, `Page ${page} of ${count}`),
    content: [
      ...headingOf(factsheet),
      {
        columns: [
          { width: '*', stack: [levelChart(performance, WIDTH - FACTS_WIDTH - GAP)] },
          { width: FACTS_WIDTH, stack: [keyFacts(profile)] },
        ],
        columnGap: GAP,
      },
      ...periodReturns(statistics),
      ...yearReturns(statistics),
      ...risk(statistics),
      ...largestHoldings(profile),
      ...splits(profile),
      section('Notes', { text: notesOf(factsheet).join(' '), fontSize: 7, color: MUTED }),
    ],
  };
}

function headingOf({ index, profile }: Factsheet): Content[] {
  const { name, description = '', decimals } = index.definition;
  const kind = { draft: 'Draft factsheet, not launched', live: 'Factsheet', ceased: 'Factsheet' };
  const title: Content[] = [
    { text: clipped(name, 200), bold: true, fontSize: name.length > 60 ? 13 : 19 },
    { text: `${kind[index.status]} · ${index.id}`, color: MUTED, margin: [0, 2, 0, 0] },
  ];
  const level: Content[] = [
    { text: formatFigure(profile.level, decimals), bold: true, fontSize: 15, margin: [0, 4, 0, 0] },
    { text: `Close of ${formatDay(profile.date)}`, color: MUTED, margin: [0, 2, 0, 0] },
  ];
  return [
    {
      columns: [
        { width: '*', stack: title },
        { width: 'auto', stack: level, alignment: 'right' },
      ],
      columnGap: GAP,
    },
    { canvas: [{ type: 'rect', x: 0, y: 7, w: WIDTH, h: 1.5, color: ACCENT }] },
    { text: clipped(description, MAX_DESCRIPTION_LENGTH), fontSize: 9, margin: [0, 8, 0, 0] },
  ];
}

function keyFacts(profile: Profile): Content {
  const rows = profile.keyFacts.map(({ label, text }) => [
    { text: label, color: MUTED },
    clipped(text, MAX_FACT_LENGTH),
  ]);
  return section('Key facts', table([74, '*'], rows));
}

function largestHoldings({ largest, holdingCount }: Profile): Content[] {
  if (largest.length === 0) return [];
  const keys = (['name', 'sector', 'country'] as const).filter((key) =>
    largest.some((holding) => holding[key]),
  );
  const titles = { name: 'Name', sector: 'Sector', country: 'Country' };
  const rows = largest.map((holding) => [
    clipped(indexIdOf(holding.symbol) ?? holding.symbol, MAX_CELL_LENGTH),
    ...keys.map((key) =>
      clipped(holding[key] ?? '', key === 'name' ? MAX_NAME_LENGTH : MAX_CELL_LENGTH),
    ),
    formatPercent(holding.weight),
  ]);
  const header = ['Symbol', ...keys.map((key) => titles[key]), 'Weight'];
  const widths: Size[] = [
    keys.length > 0 ? 90 : '*',
    ...keys.map((key) => (key === 'name' ? '*' : 95)),
  ];
  const title =
    holdingCount > largest.length
      ? `The ${largest.length} largest of ${formatFigure(holdingCount, 0)} holdings`
      : 'Holdings';
  return [section(title, figureTable([...widths, 44], [header, ...rows], keys.length + 1))];
}

function splits({ sectors, countries }: Profile): Content[] {
  const columns = Object.entries({ Sectors: sectors, Countries: countries })
    .filter(([, shares]) => shares.length > 0)
    .map(([title, shares]) => ({
      width: (WIDTH - GAP) / 2,
      stack: [section(title, shareBars(shares))],
    }));
  if (columns.length === 0) return [];
  return [{ stack: [{ columns, columnGap: GAP }], unbreakable: true }];
}

function notesOf({ index, statistics: { backTestedThrough, benchmark } }: Factsheet): string[] {
  const isForeign = benchmark?.currency && benchmark.currency !== index.definition.currency;
  const notes = [
    backTestedThrough &&
      `Levels through ${formatDay(backTestedThrough)} are back-tested: they were calculated afterwards ` +
        'by applying the rules to past data, and benefit from hindsight. They are shaded in the chart.',
    benchmark && `The benchmark is ${clipped(benchmark.name, 200)}.`,
    benchmark && !indexIdOf(benchmark.series) && 'No dividends are added to its prices.',
    isForeign && `It is in ${benchmark.currency}, and is not converted.`,
    'Returns run from close to close. Volatility and tracking error are the sample deviation of daily ' +
      'returns over a year of 252 days. Return to risk is the annualised return over the volatility.',
    'Past performance is no guide to future results. It is not possible to invest directly in an index.',
  ];
  return notes.filter((note) => typeof note === 'string');
}

function footerOf({ index, profile, statistics }: Factsheet, page: string): Content {
  const { backTestedThrough } = statistics;
  const mark = backTestedThrough
    ? `* Includes back-tested (hypothetical) history, which runs through ${formatDay(backTestedThrough)}.`
    : '';
  const place = `${clipped(index.id, MAX_CELL_LENGTH)} · ${formatDay(profile.date)} · ${page}`;
  return {
    columns: [mark, { text: place, width: 'auto' }],
    color: MUTED,
    fontSize: 7,
    margin: [MARGIN, 16, MARGIN, 0],
  };
}
