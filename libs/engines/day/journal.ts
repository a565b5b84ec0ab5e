import type { Calendars } from '#calendars';
import type {
  Attribute,
  CorporateAction,
  Field,
  Instrument,
  OptionQuote,
  RebalanceFile,
  Series,
  Tick,
} from '#facts';
import { type CalendarDate, dateOfDayNumber, entryOf } from '#values';
import type { MissingInput } from './missing-input.js';

/** The values of one series that a day read, newest first. */
export interface SeriesRead {
  readonly symbol: string;
  readonly field: Field;
  readonly values: readonly {
    /** The day that was asked for. */
    readonly date: CalendarDate;
    /** The day of the observation that answered, and the symbol that it is stored under. */
    readonly observedOn: CalendarDate;
    readonly symbol: string;
    readonly value: string;
  }[];
}

/** The newest value that a day needed of a series, where an older one stood in for it. */
export interface CarriedValue {
  readonly instrument: Instrument;
  readonly input: MissingInput & { readonly kind: 'value' };
  readonly observedOn: CalendarDate;
  /** Whether the instrument's own calendar was closed. */
  readonly isHoliday: boolean;
}

/** A rebalance that was due on a day, and did not happen. */
export interface Postponement {
  readonly scheduled: CalendarDate;
  readonly reason: string;
  /** Whether the previous business day could not rebalance either. */
  readonly isRepeated: boolean;
}

interface Trace {
  readonly series: Series;
  /** The position that answered for each day number. */
  readonly positions: Map<number, number>;
  /** The newest day that was asked for outside `optionally`. */
  newest: number | undefined;
}

/** What one day's step read and noticed. Values are recorded only while `isTracing`. */
export class Journal {
  readonly warnings: string[] = [];
  readonly actions = new Set<CorporateAction>();
  readonly attributes = new Set<Attribute>();
  readonly rebalanceFiles = new Set<RebalanceFile>();
  /** The ticks and chains of quotes that went into a value. */
  readonly ticks = new Set<Tick>();
  readonly chains = new Set<readonly OptionQuote[]>();
  /** The instruments that were read singly as prices. A basket valued in bulk is not listed. */
  readonly priced = new Set<Instrument>();
  /** The instruments whose price for this very day was carried. */
  readonly carried = new Set<Instrument>();
  /** The currency pairs that were read, and those whose rate for this very day was carried. */
  readonly exchangeRates = new Set<Instrument>();
  readonly carriedRates = new Set<Instrument>();
  /** By the series that paid them, the dividends that went ex and are not in the level. */
  readonly ignoredDividends = new Map<string, readonly CorporateAction[]>();
  postponement: Postponement | undefined;
  /** Whether any price was observed on this very day. */
  hasFreshPrice = false;
  /** Cleared by the versions of an engine that marked a level as carried for its prices alone. */
  marksCarriedRates = true;
  private isOptional = false;
  private readonly traces = new Map<Instrument, Map<Field, Trace>>();
  private readonly reported: MissingInput[] = [];

  constructor(
    private readonly date: CalendarDate,
    private readonly calendars: Calendars,
    readonly isTracing: boolean,
    /** The calendar that the definition gives a series. Its instruments row comes first. */
    private readonly statedCalendarOf: (instrument: Instrument) => string | undefined,
  ) {}

  /** Whether the day's level is marked as carried. */
  get isCarried(): boolean {
    return this.carried.size > 0 || (this.marksCarriedRates && this.carriedRates.size > 0);
  }

  read(instrument: Instrument, field: Field, series: Series, day: number, position: number): void {
    if (!this.isTracing) return;
    const fields = entryOf(this.traces, instrument, () => new Map<Field, Trace>());
    const trace = entryOf(fields, field, () => ({
      series,
      positions: new Map(),
      newest: undefined,
    }));
    trace.positions.set(day, position);
    if (!this.isOptional) trace.newest = Math.max(trace.newest ?? day, day);
  }

  /** An optional read, such as a candidate's, says nothing about the prices behind the level. */
  notePrice(instrument: Instrument, observedOn: CalendarDate): void {
    if (this.isOptional) return;
    this.priced.add(instrument);
    if (observedOn === this.date) this.hasFreshPrice = true;
    else this.carried.add(instrument);
  }

  noteExchangeRate(pair: Instrument, date: CalendarDate, observedOn: CalendarDate): void {
    this.exchangeRates.add(pair);
    if (!this.isOptional && date === this.date && observedOn !== date) this.carriedRates.add(pair);
  }

  /** Those of `carried` or `carriedRates` that are worth a warning: their own markets were open. */
  withoutHolidays(instruments: Iterable<Instrument>): Instrument[] {
    return [...instruments].filter((instrument) => !this.isKnownHoliday(instrument, this.date));
  }

  isKnownHoliday(instrument: Instrument, date: CalendarDate): boolean {
    const calendar = instrument.details.calendar ?? this.statedCalendarOf(instrument);
    return calendar !== undefined && this.calendars.isKnownShut(calendar, date);
  }

  /** Runs reads for which no live index should wait, such as the screening of candidates. */
  optionally<T>(read: () => T): T {
    const was = this.isOptional;
    this.isOptional = true;
    try {
      return read();
    } finally {
      this.isOptional = was;
    }
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  lack(input: MissingInput): void {
    if (!this.reported.some(({ message }) => message === input.message)) this.reported.push(input);
  }

  /** The inputs reported as missing, and the newest value of each due series if it was carried. */
  gaps(): MissingInput[] {
    const due = this.carriedValues().filter(isDue);
    return [...due.map(({ input }) => input), ...this.reported];
  }

  /** The carried values that are not among the gaps. */
  notDue(): CarriedValue[] {
    return this.carriedValues().filter((value) => !isDue(value));
  }

  reads(): SeriesRead[] {
    return this.allTraces().map(({ instrument, field, trace: { series, positions } }) => ({
      symbol: instrument.symbolOn(this.date),
      field,
      values: [...positions]
        .sort(([a], [b]) => b - a)
        .map(([day, position]) => ({
          date: dateOfDayNumber(day),
          observedOn: series.dateAt(position),
          symbol: instrument.symbolOn(series.dateAt(position)),
          value: series.textAt(position),
        })),
    }));
  }

  private carriedValues(): CarriedValue[] {
    return this.allTraces().flatMap(({ instrument, field, trace }) => {
      const { series, positions, newest } = trace;
      if (newest === undefined) return [];
      const position = positions.get(newest) ?? 0;
      if (series.dayNumberAt(position) === newest) return [];
      const date = dateOfDayNumber(newest);
      const observedOn = series.dateAt(position);
      const symbol = instrument.symbolOn(date);
      const message = `the ${field} of ${symbol} for ${date} (the last is of ${observedOn})`;
      const input = { kind: 'value' as const, symbol, field, date, message };
      return [{ instrument, input, observedOn, isHoliday: this.isHoliday(instrument, date) }];
    });
  }

  /** A series that is not daily never needed its calendar, so that one may be absent or have ended. */
  private isHoliday(instrument: Instrument, date: CalendarDate): boolean {
    const { calendar: name, frequency = 'daily' } = instrument.details;
    if (!name) return this.isKnownHoliday(instrument, date);
    const isKnown = this.calendars.has(name) && this.calendars.get(name).covers(date);
    return (isKnown || frequency === 'daily') && !this.calendars.get(name).isBusinessDay(date);
  }

  private allTraces() {
    const all: { instrument: Instrument; field: Field; trace: Trace }[] = [];
    for (const [instrument, fields] of this.traces) {
      for (const [field, trace] of fields) all.push({ instrument, field, trace });
    }
    return all;
  }
}

function isDue({ instrument, isHoliday }: CarriedValue): boolean {
  return !isHoliday && (instrument.details.frequency ?? 'daily') === 'daily';
}
