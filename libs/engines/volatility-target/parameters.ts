import { z } from 'zod';
import { type Decimal, ONE, parseFraction, ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field, scalar } from '../definition/fields.js';
import { priceSignalField } from '../signals/price-signals.js';
import { lambdaFields } from '../statistics/ewma.js';
import { rangeFields } from '../statistics/range-volatility.js';
import { dayCountField } from '../strategy/interest.js';

export const MAX_SIGNALS = 10;

/** A constant, or the name of the series that gives each day's value. */
export type Factor = Decimal | string;

const factor = scalar<Factor>('a number, at least 0, or a series', (text) => {
  const value = parseFraction(text);
  if (value) return value.lt(0) ? undefined : value;
  return field.series.safeParse(text).data;
}).default(ONE);

const threshold = field
  .group({
    absolute: field.fraction({ min: 0 }).optional(),
    relative: field.fraction({ min: 0 }).optional(),
  })
  .superRefine(({ absolute, relative }, context) => {
    const message = 'must have either absolute or relative';
    if (!absolute && !relative) context.addIssue({ code: 'custom', message });
    // As unknown keys, so that a change from one kind to the other drops the one it inherits.
    const keys = ['absolute', 'relative'];
    if (absolute && relative)
      context.addIssue({
        code: 'unrecognized_keys',
        keys,
        message: `use one of ${keys.join(' and ')}, not both`,
      });
  });

const exposure = field
  .group({
    max: field.fraction({ above: 0 }),
    min: field.fraction({ min: 0 }).default(ZERO),
    threshold: threshold.optional(),
    riskFactorScalar: factor,
  })
  .refine(({ min, max }) => min.lte(max), { path: ['min'], error: 'must not be above max' });

const selectionFields = {
  selection: field.oneOf(['highest', 'lowest', 'average']).default('highest'),
  adjustment: factor,
  adjustmentLag: field.days().default(1),
};

const volatility = field.variants('type', [
  field.group({
    type: z.literal('ewma'),
    ...lambdaFields,
    initial: field.fraction({ min: 0 }),
    ...selectionFields,
  }),
  field.group({ type: z.literal('high-low'), ...rangeFields, ...selectionFields }),
]);

const cash = field
  .group({
    type: field.oneOf(['none', 'full', 'financed', 'residual']).default('none'),
    series: field.series.optional(),
  })
  .refine(({ type, series }) => type === 'none' || series !== undefined, {
    path: ['series'],
    error: 'is required unless the type is none: the cash index, as a symbol or index:ID',
  });

const direction = field.group({
  sign: field.oneOf(['1', '+1', '-1']).transform(Number).default(1),
  lag: field.days().default(0),
  signals: field.list(priceSignalField, 0, MAX_SIGNALS).default([]),
});

export const parameters = field.group({
  underlying: field.series,
  target: field.fraction({ above: 0 }),
  exposure,
  volatility,
  cash: cash.prefault({}),
  direction: direction.prefault({}),
  determinationLag: field.days().default(1),
  inputPriceLag: field.days().default(0),
  transactionCost: field.fraction({ min: 0, below: 1 }).default(ZERO),
  deduction: field.group({ rate: field.fraction({ min: 0 }), dayCount: dayCountField }).optional(),
});

export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;

export function cashSeriesOf({ cash }: Parameters): string | undefined {
  return cash.type === 'none' ? undefined : cash.series;
}
