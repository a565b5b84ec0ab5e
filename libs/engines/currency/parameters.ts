import type { z } from 'zod';
import { isCurrency } from '#facts';
import { ONE } from '#values';
import type { Day } from '../day/day.js';
import { field, scalar } from '../definition/fields.js';
import { MAX_LENGTHENED_LAG_DAYS } from '../strategy/lags.js';

export const parameters = field.group({
  underlying: field.series,
  underlyingCurrency: scalar('a currency code, such as USD', (text) =>
    isCurrency(text) ? text : undefined,
  ),
  hedge: field
    .group({
      forward: field.series,
      ratio: field.fraction({ min: 0, max: 2 }).default(ONE),
      lag: field.whole(0, MAX_LENGTHENED_LAG_DAYS).default(0),
    })
    .optional(),
});

export type Parameters = z.output<typeof parameters>;
export type HedgeRule = NonNullable<Parameters['hedge']>;
export type Today = Day<Parameters>;
