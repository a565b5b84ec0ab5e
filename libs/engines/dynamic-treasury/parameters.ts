import type { z } from 'zod';
import { ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { YIELD_SIGNAL_TYPES, yieldSignalDays, yieldSignalField } from '../signals/yield-signals.js';
import { rangeFields, rangeLookBack } from '../statistics/range-volatility.js';
import { MAX_CONSTITUENTS } from '../strategy/holdings.js';
import type { Ago, LookBack } from '../strategy/look-back.js';

const constituent = field.group({
  series: field.series,
  target: field.fraction({ above: 0 }),
  maxWeight: field.fraction({ min: 0 }),
  transactionCost: field.fraction({ min: 0, below: 1 }).default(ZERO),
  exposureCeiling: field.fraction().optional(),
  exposureFloor: field.fraction().optional(),
  ...rangeFields,
});

const direction = field.group({
  longYield: field.series,
  shortYield: field.series,
  signals: field
    .list(yieldSignalField, 2, 2)
    .refine((signals) => YIELD_SIGNAL_TYPES.every((type) => signals.some((s) => s.type === type)), {
      error: 'must be one yield-momentum signal and one curve-momentum signal',
    }),
});

export const parameters = field.group({
  constituents: field.list(constituent, 1, MAX_CONSTITUENTS),
  fundingRate: field.series.optional(),
  direction: direction.optional(),
  rateCalendar: field.calendar.optional(),
});

export type Constituent = z.output<typeof constituent>;
export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;

export function seriesOf({ constituents, fundingRate, direction }: Parameters): string[] {
  return [
    ...constituents.flatMap(({ series, synthetic }) => [series, synthetic?.base]),
    fundingRate,
    direction?.longYield,
    direction?.shortYield,
  ].filter((series) => series !== undefined);
}

/** How far back the days from `ago(0)` on read each series. */
export function lookBack(parameters: Parameters, ago: Ago, isFirst: boolean): LookBack[] {
  const { constituents, fundingRate, direction } = parameters;
  const previous = ago(isFirst ? 0 : 1);
  const yields = direction?.signals.flatMap((signal) => {
    const from = ago(1 + yieldSignalDays(signal));
    const short = signal.type === 'curve-momentum' ? [{ series: direction.shortYield, from }] : [];
    return [{ series: direction.longYield, from }, ...short];
  });
  return [
    ...constituents.flatMap((each) => [
      { series: each.series, from: previous, isLevel: true },
      ...rangeLookBack(each.series, each, ago, 0),
    ]),
    ...(fundingRate ? [{ series: fundingRate, from: previous }] : []),
    ...(yields ?? []),
  ];
}
