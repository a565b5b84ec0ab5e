import type { Reader, Transaction } from '#platform';
import type { CalendarDate } from '#values';
import { copyInto, lineOf } from '../tables/copy.js';

export const HOLD_STATUSES = ['open', 'released', 'rejected', 'superseded'] as const;
export type HoldStatus = (typeof HOLD_STATUSES)[number];

/** A close that failed a price check. */
export interface Doubt {
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly value: string;
  readonly cause: string;
}

/** A close that differs from a second source's by more than its tolerance. */
export interface Dispute extends Doubt {
  readonly secondValue: string;
}

export interface NewHold extends Doubt {
  /** The second source's close, if that is why it is held. Only an operator then releases it. */
  readonly secondValue: string | null;
  /** The limit on a day's move when it was held. Holds from the first release have none. */
  readonly maxMove: string | null;
}

export interface Hold extends NewHold {
  readonly id: number;
  /** The batch that brought the value. */
  readonly batch: number;
  readonly status: HoldStatus;
  readonly settledIn: number | null;
}

/** `where` may use the names of a `Hold`, and may end in ORDER BY. */
export function selectHolds(reader: Reader, where: string, ...values: unknown[]): Promise<Hold[]> {
  return reader.query<Hold>(
    `SELECT * FROM (
       SELECT h.id, h.batch, h.symbol, h.date, h.value, h.cause, h.max_move AS "maxMove",
         h.second_value AS "secondValue",
         coalesce(o.status, 'open') AS status, o.batch AS "settledIn"
       FROM held_values h LEFT JOIN LATERAL (
         SELECT * FROM hold_outcomes WHERE held_id = h.id ORDER BY batch DESC LIMIT 1) o ON true) h
     WHERE ${where}`,
    values,
  );
}

export function addHolds(tx: Transaction, batch: number, holds: readonly NewHold[]): Promise<void> {
  const lines = holds.map(({ symbol, date, value, cause, maxMove, secondValue }) =>
    lineOf([batch, symbol, date, value, cause, maxMove, secondValue]),
  );
  return copyInto(
    tx,
    'held_values (batch, symbol, date, value, cause, max_move, second_value)',
    lines,
  );
}

export function settleHolds(
  tx: Transaction,
  batch: number,
  outcomes: Iterable<readonly [id: number, status: Exclude<HoldStatus, 'open'>]>,
): Promise<void> {
  const lines = [...outcomes].map(([id, status]) => lineOf([id, batch, status]));
  return copyInto(tx, 'hold_outcomes (held_id, batch, status)', lines);
}
