import type { Instrument } from '#facts';
import { type CalendarDate, dayNumberOf } from '#values';
import { maxStaleDaysOf } from '../../day/observations.js';
import type { Today } from '../parameters.js';

/** The days of the closes on either side of a gap that is too long to carry a price across. */
export interface Halt {
  readonly lastClose: CalendarDate;
  readonly nextClose: CalendarDate;
}

/** The first halt that leaves a business day of [`from`, `to`] without a price, and that has ended. */
export function haltBetween(
  { observations, calendar }: Today,
  instrument: Instrument,
  from: CalendarDate,
  to: CalendarDate,
): Halt | undefined {
  const closes = observations.seriesOf(instrument, 'close');
  const limit = maxStaleDaysOf(instrument);
  const first = Math.max(0, closes.positionOn(dayNumberOf(from)));
  const last = closes.positionOn(dayNumberOf(to));
  for (let at = first; at < last; at++) {
    // A gap has no more business days than calendar days, so nearly all are settled here.
    if (closes.dayNumberAt(at + 1) - closes.dayNumberAt(at) <= limit) continue;
    const lastClose = closes.dateAt(at);
    const nextClose = closes.dateAt(at + 1);
    const stalest = calendar.previous(nextClose);
    if (stalest < lastClose || observations.has(instrument, 'close', stalest)) continue;
    observations.latest(instrument, 'close', stalest);
    return { lastClose, nextClose };
  }
  return undefined;
}
