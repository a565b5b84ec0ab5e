import {
  actionKey,
  datedBetween,
  DIVIDEND_TYPES,
  type Field,
  type Instrument,
  splitRatioOf,
} from '#facts';
import { type CalendarDate, type Decimal, earlierOf, InputError, laterOf, toText } from '#values';
import type { DayInputs } from './day-inputs.js';
import { describeIgnoredDividends } from './ignored-dividends.js';
import type { Observed } from './observations.js';

/** Reads the series that a definition names, as they stand: dividends are ignored, with a warning. */
export class NamedSeries {
  /** The days read so far of each instrument that has actions. */
  private readonly history = new Map<Instrument, [CalendarDate, CalendarDate]>();

  constructor(
    private readonly day: DayInputs,
    private readonly declared: readonly string[],
  ) {}

  instrument(series: string): Instrument {
    if (!this.declared.includes(series)) {
      throw new Error(`The engine read ${series}, which it does not declare`);
    }
    return this.day.facts.named(series, this.day.index.startDate);
  }

  /** An index level or price, carried if missing. It is above zero, and has no split. */
  level(series: string, date: CalendarDate = this.day.date, field: Field = 'close'): Decimal {
    return this.observedLevel(series, date, field).value;
  }

  observedLevel(series: string, date = this.day.date, field: Field = 'close'): Observed {
    const instrument = this.instrument(series);
    const observed = this.day.observations.current(instrument, field, date);
    if (observed.value.lte(0)) {
      const value = `the ${field} of ${series} on ${observed.date} is ${toText(observed.value)}`;
      throw new InputError(`${value}, and a price or level must be above zero`);
    }
    if (instrument.actions.length > 0) {
      this.refuseSplit(instrument, series, date, observed.date);
      this.warnOfDividends(instrument, series);
    }
    if (date === this.day.date) this.day.journal.notePrice(instrument, observed.date);
    return observed;
  }

  /** A rate, yield, volatility or signal as published, carried if missing. It may have any sign. */
  value(series: string, date: CalendarDate = this.day.date): Decimal {
    return this.day.observations.current(this.instrument(series), 'close', date).value;
  }

  /** A value that is never carried. */
  exact(series: string, date: CalendarDate, field: Field = 'close'): Decimal | undefined {
    return this.day.observations.exact(this.instrument(series), field, date);
  }

  /** The day's own level, never carried. Like `level`, it is above zero and has no split. */
  exactLevel(series: string, field: Field): Decimal | undefined {
    const { date } = this.day;
    this.refuseSplit(this.instrument(series), series, date);
    return this.exact(series, date, field) && this.level(series, date, field);
  }

  currency(series: string): string {
    return this.instrument(series).details.currency ?? this.day.index.familyCurrency;
  }

  private warnOfDividends({ actions }: Instrument, series: string): void {
    const { day } = this;
    if (day.isFirst || day.journal.ignoredDividends.has(series)) return;
    const dividends = datedBetween(actions, day.previous, day.date).filter(({ type }) =>
      DIVIDEND_TYPES.includes(type),
    );
    if (dividends.length === 0) return;
    day.journal.ignoredDividends.set(series, dividends);
    day.journal.warn(describeIgnoredDividends(series, dividends));
  }

  private refuseSplit(
    instrument: Instrument,
    series: string,
    date: CalendarDate,
    observedOn = date,
  ): void {
    const [after, through] = this.historyUsed(instrument, date);
    const split = datedBetween(instrument.actions, earlierOf(after, observedOn), through).find(
      splitRatioOf,
    );
    if (!split) return;
    throw new InputError(
      `${series} is read as an index level, but its history has the ${actionKey(split)}. ` +
        `Wrap ${series} in a one-member divisor index, and read that as index:ID.`,
    );
  }

  /** All between a day's oldest and newest reads. A later day also joins on to the one before it. */
  private historyUsed(instrument: Instrument, date: CalendarDate): [CalendarDate, CalendarDate] {
    const { isFirst, calendar } = this.day;
    const [first, last] = this.history.get(instrument) ?? [
      isFirst ? date : calendar.previous(date),
      date,
    ];
    const used: [CalendarDate, CalendarDate] = [earlierOf(first, date), laterOf(last, date)];
    this.history.set(instrument, used);
    return used;
  }
}
