import { z } from 'zod';
import { ATTRIBUTED_EFFECTS, PERIODS } from '#analytics';
import { dateText, decimalText, view } from '../http/index.js';

const classified = {
  symbol: z.string(),
  name: z.string().optional(),
  sector: z.string().optional(),
  country: z.string().optional(),
};

const contributions = z.array(
  view('Contribution', { name: z.string(), contribution: decimalText }),
);

const effectShape = Object.fromEntries(
  ATTRIBUTED_EFFECTS.map((effect) => [effect, decimalText.optional()]),
);

export const AttributionView = view('Attribution', {
  index: z.string(),
  from: dateText,
  to: dateText,
  fromLevel: decimalText,
  toLevel: decimalText,
  return: decimalText,
  items: z.array(
    view('AttributionItem', {
      ...classified,
      kind: z.enum(['holding', 'index']),
      contribution: decimalText,
      effects: z.object(effectShape),
    }),
  ),
  effects: contributions,
  sectors: contributions,
  countries: contributions,
});

const quantity = { name: z.string(), value: decimalText };

export const MoveView = view('Move', {
  index: z.string(),
  date: dateText,
  version: z.int(),
  formula: z.array(
    view('Equation', { ...quantity, parts: z.array(z.union([z.string(), z.object(quantity)])) }),
  ),
  /** Null on the first day, and after a level of zero. */
  attribution: AttributionView.nullable(),
});

const statistic = decimalText.nullable();

const performance = {
  return: statistic,
  annualisedReturn: statistic,
  volatility: statistic,
  returnToRisk: statistic,
  maximumDrawdown: statistic,
};

export const SpanView = view('SpanStatistics', {
  from: dateText,
  to: dateText,
  ...performance,
  benchmark: view('BenchmarkStatistics', {
    ...performance,
    excessReturn: statistic,
    trackingError: statistic,
    beta: statistic,
    correlation: statistic,
  }).nullable(),
});

export const BenchmarkView = view('Benchmark', {
  series: z.string(),
  name: z.string(),
  currency: z.string().nullable(),
});

const heading = {
  index: z.string(),
  from: dateText,
  to: dateText,
  backTestedThrough: dateText.nullable(),
  benchmark: BenchmarkView.nullable(),
};

export const StatisticsView = view('Statistics', {
  ...heading,
  periods: z.array(z.object({ period: z.enum(PERIODS), ...SpanView.shape })),
  years: z.array(z.object({ year: z.int(), isPartial: z.boolean(), ...SpanView.shape })),
  drawdown: z
    .object({ peak: dateText, trough: dateText, recovery: dateText.nullable() })
    .nullable(),
});

export const PerformanceView = view('Performance', {
  ...heading,
  statistics: SpanView,
  days: z.array(
    z.object({
      date: dateText,
      level: decimalText,
      version: z.int(),
      /** Its level has changed since it was first published. */
      restated: z.boolean(),
      backTested: z.boolean(),
      drawdown: decimalText,
      /** Scaled to meet the index on the first day that both have. */
      benchmark: decimalText.nullable(),
    }),
  ),
});

const shares = z.array(view('Share', { name: z.string(), weight: decimalText }));

export const ProfileView = view('Profile', {
  index: z.string(),
  date: dateText,
  level: decimalText,
  keyFacts: z.array(z.object({ label: z.string(), text: z.string() })),
  holdingCount: z.int(),
  largest: z.array(z.object({ ...classified, weight: decimalText })),
  sectors: shares,
  countries: shares,
});
