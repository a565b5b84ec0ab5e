import { type CalendarDate, dayNumberOf, entryOf, required } from '#values';
import type { CorporateAction } from './actions.js';
import type { Field, InstrumentDetails } from './records.js';
import { Series } from './series.js';

/** The days in [`from`, `until`) on which an instrument has a symbol. No bound is an open end. */
export interface Listing {
  readonly symbol: string;
  readonly from: CalendarDate | undefined;
  until: CalendarDate | undefined;
}

export type SeriesLookup = (symbol: string, field: Field) => Series | undefined;

const EMPTY = new Series();

export const NO_DETAILS: InstrumentDetails = {};

/**
 * A security, rate or other series, followed through its changes of symbol. Within one `Facts` there
 * is one object for each, so instruments compare with `===` and serve as keys of maps.
 */
export class Instrument {
  details = NO_DETAILS;
  /** Under all its symbols, by ex-date and then in the order in which they apply. */
  readonly actions: CorporateAction[] = [];
  /** Oldest first. */
  readonly listings: Listing[];
  private readonly joined = new Map<Field, Series>();

  constructor(
    first: Listing,
    private readonly seriesOf: SeriesLookup,
  ) {
    this.listings = [first];
  }

  symbolOn(date: CalendarDate): string {
    const listing = this.listings.findLast(({ from }) => from === undefined || from <= date);
    return required(listing ?? this.listings[0], 'a listing').symbol;
  }

  /** The values of a field under each symbol, for just the days that the instrument had it. */
  series(field: Field): Series {
    return this.joined.get(field) ?? entryOf(this.joined, field, () => this.join(field));
  }

  private join(field: Field): Series {
    const joined = new Series();
    for (const { symbol, from, until } of this.listings) {
      const series = this.seriesOf(symbol, field) ?? EMPTY;
      if (!from && !until) return series;
      const end = until ? dayNumberOf(until) : Infinity;
      joined.appendRange(series, from ? dayNumberOf(from) : -Infinity, end);
    }
    return joined;
  }
}
