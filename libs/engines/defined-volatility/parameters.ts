import { z } from 'zod';
import { Decimal, ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';

const PREMIUM_FACTORS = ['future-value', 'discount'] as const;

const SETTLEMENTS = ['pm', 'am'] as const;
export type Settlement = (typeof SETTLEMENTS)[number];

export interface OptionSource {
  /** The options' root symbol. */
  readonly options: string;
  readonly settlement: Settlement;
  /** The root of the AM-settled options that are used when the maturity is a month's third Friday. */
  readonly standardOptions?: string | undefined;
  /** What the symbols of the yield curve begin with. */
  readonly curve: string;
  readonly premiumFactor: (typeof PREMIUM_FACTORS)[number];
}

const SOURCES =
  'either series alone, or options with curve, premiumFactor, settlement and standardOptions';

const impliedVolatility = field
  .group({
    series: field.series.optional(),
    options: field.text(40).optional(),
    settlement: field.oneOf(SETTLEMENTS).optional(),
    standardOptions: field.text(40).optional(),
    curve: field.text(40).optional(),
    premiumFactor: field.oneOf(PREMIUM_FACTORS).optional(),
  })
  .transform((written, context): { readonly series: string } | OptionSource => {
    const { series, options, curve = 'UST', premiumFactor = 'future-value' } = written;
    const { settlement = 'pm', standardOptions } = written;
    const keys = Object.keys(written);
    if (series && keys.length === 1) return { series };
    if (options && !series) return { options, settlement, standardOptions, curve, premiumFactor };
    // As unknown keys, so that a change from one source to the other drops those it inherits.
    if (series) context.addIssue({ code: 'unrecognized_keys', keys, message: `use ${SOURCES}` });
    else context.addIssue({ code: 'custom', message: `needs ${SOURCES}` });
    return z.NEVER;
  });

export const parameters = field.group({
  underlying: field.series,
  target: field.fraction({ above: 0 }),
  leverageCap: field.fraction({ above: 0 }),
  decrement: field.fraction({ min: 0, max: 1 }).default(ZERO),
  floor: field.fraction({ min: 0, max: 1 }).default(new Decimal('0.25')),
  rebalance: field.schedule.default({ every: 'week', day: 'friday', roll: 'preceding' }),
  rebalancePrice: field.oneOf(['twap', 'close']).default('twap'),
  impliedVolatility,
  rateCalendar: field.calendar.optional(),
});

export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;
