import type { z } from 'zod';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { optionalInterestFields } from '../strategy/interest.js';

/** In business days. */
export const MAX_ROLL_DAYS = 30;
export const MAX_ROLL_END_DAYS = 60;

export const parameters = field.group({
  root: field.text(64),
  roll: field.list(field.fraction({ min: 0, max: 1 }), 1, MAX_ROLL_DAYS),
  rollEndDays: field.whole(0, MAX_ROLL_END_DAYS).default(0),
  ...optionalInterestFields,
});

export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;
