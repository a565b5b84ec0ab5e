import type { CalendarDate, Decimal, Scaled } from '#values';
import type { Chosen } from './members.js';

/** A member of the coming basket on its determination day. */
export interface Entrant extends Chosen {
  readonly symbol: string;
  readonly price: Scaled;
  readonly carriedFrom: CalendarDate | undefined;
  readonly fx: Decimal;
  readonly tos: Decimal | undefined;
  readonly iwf: Decimal | undefined;
}

/** Each above zero, and together 1. */
export type Weights = ReadonlyMap<Entrant, Decimal>;
