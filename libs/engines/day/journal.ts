import type { Calendars } from '#calendars';
import type {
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
  readonly rebalanceFiles = new Set<RebalanceFile>();
  /** The ticks and chains of quotes that went into a value. */
  readonly ticks = new Set<Tick>();
  readonly chains = new Set<readonly OptionQuote[]>();
  /** The instruments that were read singly as prices. A basket valued in bulk is not listed. */
  readonly priced = new Set<Instrument>();
  /** The instruments whose price for this very day was carried. */
  readonly carried = new Set<Instrument>();
  /** Whether any price was observed on this very day. */
  hasFreshPrice = false;
  private isOptional = false;
  private readonly traces = new Map<Instrument, Map<Field, Trace>>();
  private readonly reported: MissingInput[] = [];

  constructor(
    private readonly date: CalendarDate,
    private readonly calendars: Calendars,
    readonly isTracing: boolean,
  ) {}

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
    const carried = this.allTraces().flatMap(({ instrument, field, trace }): MissingInput[] => {
      const { series, positions, newest } = trace;
      if (newest === undefined) return [];
      const date = dateOfDayNumber(newest);
      const last = series.dateAt(positions.get(newest) ?? 0);
      if (last === date || !this.isDue(instrument, date)) return [];
      const symbol = instrument.symbolOn(date);
      const message = `the ${field} of ${symbol} for ${date} (the last is of ${last})`;
      return [{ kind: 'value', symbol, field, date, message }];
    });
    return [...carried, ...this.reported];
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

  private isDue({ details }: Instrument, date: CalendarDate): boolean {
    if ((details.frequency ?? 'daily') !== 'daily') return false;
    return !details.calendar || this.calendars.get(details.calendar).isBusinessDay(date);
  }

  private allTraces() {
    return [...this.traces].flatMap(([instrument, fields]) =>
      [...fields].map(([field, trace]) => ({ instrument, field, trace })),
    );
  }
}
