import { z } from 'zod';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';

export const parameters = field.group({
  equity: field.series,
  bond: field.series,
  commodity: field.series,
  longYield: field.series,
  shortYield: field.series,
  rateCalendar: field.calendar.optional(),
  forwardPE: field.series,
  historyStart: field.date,
});

export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;

export const ASSETS = ['equity', 'bond', 'commodity'] as const;
export type Asset = (typeof ASSETS)[number];

export function byAsset<T>(make: (asset: Asset) => T): Record<Asset, T> {
  return { equity: make('equity'), bond: make('bond'), commodity: make('commodity') };
}

export function savedByAsset<Codec extends z.ZodType>(codec: Codec) {
  return z.object(byAsset(() => codec));
}
