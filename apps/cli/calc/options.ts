import type { ReadOptions } from '#formats';
import type { CalendarDate, Decimal } from '#values';

export interface CalcOptions extends Omit<ReadOptions, 'symbol' | 'index' | 'onlyIfAmbiguous'> {
  readonly data: readonly string[];
  readonly to?: CalendarDate;
  readonly index?: readonly string[];
  readonly format: 'csv' | 'json';
  readonly selection?: boolean;
  readonly report?: string;
  readonly checkpoint?: string;
  readonly solutions?: string;
  /** Each is `ENGINE=NUMBER`. */
  readonly engineVersion?: readonly string[];
  readonly reconcile?: string;
  readonly toleranceBps?: Decimal;
  readonly allWarnings?: boolean;
}
