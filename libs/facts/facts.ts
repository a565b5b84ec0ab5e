import { Calendars } from '#calendars';
import {
  type CalendarDate,
  compareText,
  countWhile,
  dateOf,
  dateOfDayNumber,
  dayNumberOf,
  groupBy,
  type Instant,
} from '#values';
import { compareActions, type CorporateAction } from './actions.js';
import { type Attribute, AttributeHistories } from './attributes.js';
import { Instrument } from './instrument.js';
import { listOf, type RecordLists, recordLists } from './kinds.js';
import {
  type Field,
  INDEX_PREFIX,
  type OptionQuote,
  type RebalanceFile,
  type Ruling,
  type Tick,
} from './records.js';
import { Series } from './series.js';
import { SymbolDirectory } from './symbol-directory.js';

export interface FactRecords extends RecordLists {
  /** By symbol, each series in order. */
  readonly observations: ReadonlyMap<string, ReadonlyMap<Field, Series>>;
}

export interface DatedLevel {
  readonly date: CalendarDate;
  readonly level: string;
}

export interface PublishedIndex {
  readonly id: string;
  readonly currency: string;
  readonly calendar: string;
}

/** Everything that a calculation may read, in memory and indexed. It applies no index rule. */
export class Facts {
  readonly records: FactRecords;
  readonly calendars: Calendars;
  private readonly directory: SymbolDirectory;
  private readonly actions: readonly CorporateAction[];
  private readonly filesByIndex: ReadonlyMap<string, RebalanceFile[]>;
  private readonly rulingsByIndex: ReadonlyMap<string, Ruling[]>;
  private readonly ticksBySymbol: ReadonlyMap<string, Tick[]>;
  private readonly quotesByRoot: ReadonlyMap<string, OptionQuote[]>;
  private attributes: AttributeHistories | undefined;
  private readonly indices = new Map<string, Instrument>();

  /**
   * A kind of record that is not given has none. `calendars`, if given, are those of the calendar
   * days, built once for many loads.
   */
  constructor(
    given: Pick<FactRecords, 'observations'> & Partial<RecordLists>,
    calendars = new Calendars(given.calendarDays ?? []),
  ) {
    const lists = recordLists((kind) => listOf(given, kind));
    const records = { observations: given.observations, ...lists };
    this.records = records;
    const seriesOf = (symbol: string, field: Field) => records.observations.get(symbol)?.get(field);
    const files = records.rebalanceFiles.toSorted((a, b) => compareText(a.date, b.date));
    this.calendars = calendars;
    this.directory = new SymbolDirectory(seriesOf, records.actions, records.instruments);
    this.actions = records.actions.toSorted(compareActions);
    this.filesByIndex = groupBy(files, ({ index }) => index);
    this.rulingsByIndex = groupBy(records.rulings, ({ index }) => index);
    this.ticksBySymbol = groupBy(records.ticks.toSorted(byTime), ({ symbol }) => symbol);
    this.quotesByRoot = groupBy(records.optionQuotes.toSorted(byTime), ({ root }) => root);
  }

  /** Makes an index's published levels, oldest first, readable as the series `index:ID`. */
  publish({ id, currency, calendar }: PublishedIndex, levels: Iterable<DatedLevel>): void {
    const series = new Series();
    for (const { date, level } of levels) series.append(dayNumberOf(date), level);
    const listing = { symbol: INDEX_PREFIX + id, from: undefined, until: undefined };
    const index = new Instrument(listing, (_, field) => (field === 'close' ? series : undefined));
    index.details = { type: 'index', currency, calendar };
    this.indices.set(listing.symbol, index);
  }

  /** The instrument that has a symbol on a day. Of an unknown symbol, one with no data. */
  instrument(symbol: string, date: CalendarDate): Instrument {
    return this.directory.on(symbol, date);
  }

  /** The series that a definition means by a symbol or by `index:ID`, on its first day. */
  named(series: string, date: CalendarDate): Instrument {
    return this.indices.get(series) ?? this.directory.named(series, date);
  }

  /** The instruments that have observations or a row under their symbol of that day, by symbol. */
  instrumentsOn(date: CalendarDate): Instrument[] {
    const { observations, instruments } = this.records;
    const symbols = new Set([...observations.keys(), ...instruments.map(({ symbol }) => symbol)]);
    return [...symbols].sort(compareText).map((symbol) => this.instrument(symbol, date));
  }

  /** The futures contracts of a root, in no order. */
  contracts(root: string): Instrument[] {
    const described = this.records.instruments
      .filter((row) => row.root === root)
      .map(({ symbol, from }) =>
        from ? this.instrument(symbol, from) : this.named(symbol, dateOf(1000, 1, 1)),
      );
    return [...new Set(described)].filter(({ details }) => details.root === root);
  }

  ownerOf(action: CorporateAction): Instrument {
    return this.directory.ownerOf(action);
  }

  /** The actions of all instruments dated in (`after`, `through`]. */
  actionsBetween(after: CalendarDate, through: CalendarDate): CorporateAction[] {
    return datedBetween(this.actions, after, through);
  }

  /** The dated value of an attribute that is in force on a day. */
  attribute(instrument: Instrument, name: string, date: CalendarDate): Attribute | undefined {
    this.attributes ??= new AttributeHistories(this.records.attributes, (record) =>
      this.instrument(record.symbol, record.date),
    );
    return this.attributes.inForce(instrument, name, date);
  }

  /** Oldest first. */
  rebalanceFiles(index: string): readonly RebalanceFile[] {
    return this.filesByIndex.get(index) ?? [];
  }

  rulings(index: string): readonly Ruling[] {
    return this.rulingsByIndex.get(index) ?? [];
  }

  /** The latest day on which anything has a close, another index included. */
  lastObservedDay(): CalendarDate {
    const closes = [
      ...[...this.records.observations.values()].flatMap((fields) => fields.get('close') ?? []),
      ...[...this.indices.values()].map((index) => index.series('close')),
    ].filter(({ length }) => length > 0);
    const lastDays = closes.map((series) => series.dayNumberAt(series.length - 1));
    return dateOfDayNumber(lastDays.reduce((a, b) => Math.max(a, b), 0));
  }

  /** The ticks in [`from`, `until`), oldest first. */
  ticks(symbol: string, from: Instant, until: Instant): Tick[] {
    return timedBetween(this.ticksBySymbol.get(symbol) ?? [], from, until);
  }

  /** The quotes in [`from`, `until`), oldest first. */
  optionQuotes(root: string, from: Instant, until: Instant): OptionQuote[] {
    return timedBetween(this.quotesByRoot.get(root) ?? [], from, until);
  }
}

/** Those of `actions`, which are in order of date, that are dated in (`after`, `through`]. */
export function datedBetween(
  actions: readonly CorporateAction[],
  after: CalendarDate,
  through: CalendarDate,
): CorporateAction[] {
  const countThrough = (date: CalendarDate) =>
    countWhile(actions.length, (at) => (actions[at]?.exDate ?? date) <= date);
  return actions.slice(countThrough(after), countThrough(through));
}

interface Timed {
  readonly time: Instant;
}

const byTime = (a: Timed, b: Timed) => a.time - b.time;

function timedBetween<T extends Timed>(items: readonly T[], from: Instant, until: Instant): T[] {
  const countBefore = (time: Instant) =>
    countWhile(items.length, (at) => (items[at]?.time ?? time) < time);
  return items.slice(countBefore(from), countBefore(until));
}
