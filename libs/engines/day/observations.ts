import { type FactRequest, type Facts, type Field, type Instrument, Series } from '#facts';
import { type CalendarDate, dateOf, dayNumberOf, type Decimal, earlierOf, groupBy } from '#values';
import { MissingDataError } from '../errors.js';
import type { IndexContext } from './index-context.js';
import type { Journal } from './journal.js';

const DEFAULT_MAX_STALE_DAYS = 10;

/** Where XNYS began for the versions that count every day as stale. */
const FIRST_DAY_OF_SHORT_XNYS = dateOf(1990, 1, 1);

/** For how many business days an instrument's value may be carried. */
export function maxStaleDaysOf({ details }: Instrument): number {
  return details.maxStaleDays ?? DEFAULT_MAX_STALE_DAYS;
}

export interface Observed {
  readonly value: Decimal;
  /** The day of the observation: earlier than the day asked for, if it is carried. */
  readonly date: CalendarDate;
}

/** The closes of the instruments for which the committee has set a price, with those prices in. */
export function expertCloses(facts: Facts, index: IndexContext): Map<Instrument, Series> {
  const rulings = index.rulings.filter((ruling) => ruling.type === 'expert-price');
  const byInstrument = groupBy(rulings, ({ symbol, date }) => facts.instrument(symbol, date));
  return new Map(
    [...byInstrument].map(([instrument, prices]) => {
      const closes = new Series();
      closes.appendRange(instrument.series('close'), -Infinity, Infinity);
      for (const { date, price } of prices) closes.append(dayNumberOf(date), price);
      return [instrument, closes.inOrder(() => undefined)];
    }),
  );
}

/** Stored values as one index sees them on one day. Every read goes into the journal. */
export class Observations {
  constructor(
    private readonly index: IndexContext,
    private readonly request: FactRequest,
    private readonly expertCloses: ReadonlyMap<Instrument, Series>,
    private readonly journal: Journal,
    readonly agesUntil: CalendarDate | undefined,
    /** Staleness picks exchange rates' routes and a review's candidates, so old versions keep theirs. */
    private readonly skipsOwnHolidays: boolean,
  ) {}

  /** For the rates before an action in another currency, which are loaded however old it is. */
  reachingBackTo(date: CalendarDate): Observations {
    if (date >= this.request.from) return this;
    const request = { ...this.request, from: date };
    return new Observations(
      this.index,
      request,
      this.expertCloses,
      this.journal,
      this.agesUntil,
      this.skipsOwnHolidays,
    );
  }

  /** For a hot loop, which must tell `journal.read` of each value that it takes. */
  seriesOf(instrument: Instrument, field: Field): Series {
    return (field === 'close' && this.expertCloses.get(instrument)) || instrument.series(field);
  }

  /** The day's value, else the latest earlier one. None, or a stale one, is an error. */
  current(instrument: Instrument, field: Field, date: CalendarDate): Observed {
    const observed = this.find(instrument, field, date);
    if (!observed) throw this.absent(instrument, field, date);
    if (this.isStale(instrument, observed.date, date)) {
      const limit = maxStaleDaysOf(instrument);
      throw new MissingDataError(
        `${instrument.symbolOn(date)} has no ${field} for ${date}, and its last, of ` +
          `${observed.date}, is more than ${limit} business days old. ` +
          `Load newer values, or raise the instrument's maxStaleDays.`,
      );
    }
    return observed;
  }

  /** The latest value on or before a day, however old. No live index waits for a newer one. */
  latest(instrument: Instrument, field: Field, date: CalendarDate): Observed | undefined {
    return this.journal.optionally(() => this.find(instrument, field, date));
  }

  /** The value of that very day, if there is one. */
  exact(instrument: Instrument, field: Field, date: CalendarDate): Decimal | undefined {
    const series = this.declared(instrument, field, date);
    const day = dayNumberOf(date);
    const position = series.positionOn(day);
    if (position < 0 || series.dayNumberAt(position) !== day) return undefined;
    this.journal.read(instrument, field, series, day, position);
    return series.valueAt(position);
  }

  /** Whether `current` would give a value. This is not a read. */
  has(instrument: Instrument, field: Field, date: CalendarDate): boolean {
    const series = this.declared(instrument, field, date);
    const position = series.positionOn(dayNumberOf(date));
    return position >= 0 && !this.isStale(instrument, series.dateAt(position), date);
  }

  private find(instrument: Instrument, field: Field, date: CalendarDate): Observed | undefined {
    const series = this.declared(instrument, field, date);
    const day = dayNumberOf(date);
    const position = series.positionOn(day);
    if (position < 0) return undefined;
    this.journal.read(instrument, field, series, day, position);
    return { value: series.valueAt(position), date: series.dateAt(position) };
  }

  /** The holidays of the instrument's own calendar do not count. */
  private isStale(instrument: Instrument, observedOn: CalendarDate, date: CalendarDate): boolean {
    const today = earlierOf(date, this.agesUntil ?? date);
    if (observedOn >= today) return false;
    const { calendar } = this.index;
    if (!calendar.covers(observedOn)) return true;
    const isShort = !this.skipsOwnHolidays && calendar.name === 'XNYS';
    if (isShort && observedOn < FIRST_DAY_OF_SHORT_XNYS) return true;
    const limit = maxStaleDaysOf(instrument);
    if (calendar.countBetween(observedOn, today) <= limit) return false;
    if (!this.skipsOwnHolidays || !instrument.details.calendar) return true;
    let missed = 0;
    for (let day = observedOn; day < today && missed <= limit;) {
      day = calendar.next(day);
      if (day <= today && !this.journal.isKnownHoliday(instrument, day)) missed++;
    }
    return missed > limit;
  }

  /** The platform loads only what was declared, so any other read would differ from `calc`. */
  private declared(instrument: Instrument, field: Field, date: CalendarDate): Series {
    if (date < this.request.from || !this.request.fields.includes(field)) {
      throw new Error(`The engine read the ${field} of ${date}, which its needs do not declare`);
    }
    return this.seriesOf(instrument, field);
  }

  private absent(instrument: Instrument, field: Field, date: CalendarDate): MissingDataError {
    const symbol = instrument.symbolOn(date);
    return new MissingDataError(
      `${symbol} has no ${field} on or before ${date}. Load ${symbol} from ${date}.`,
    );
  }
}
