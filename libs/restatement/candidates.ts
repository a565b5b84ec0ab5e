import { Injectable } from '@nestjs/common';
import { Inputs, Levels } from '#calculation';
import { calendarsBehind, calendarTitleOf } from '#calendars';
import { type Index, Indices } from '#indices';
import { type Changes, FactStore, type WrittenBatch } from '#market-data';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf, groupBy, laterOf } from '#values';
import { listOf } from './restatement.js';

/**
 * A coming holiday moves a month's last business day or an option's maturity, and a coming symbol may
 * already stand in a rebalance file. Such facts can touch the days this far before their own.
 */
const REACH_BACK_DAYS = 45;
/** A holiday also moves what is counted back from a later day: a schedule's offset, or a futures roll. */
const CALENDAR_REACH_BACK_DAYS = 150;

/** A launched index that a batch may concern. */
export interface Candidate {
  readonly index: Index;
  readonly from: CalendarDate;
  readonly last: CalendarDate;
  /** What changed, in words fit for subscribers. */
  readonly summary: string;
}

interface Touch {
  readonly kind: 'corrected' | 'late' | 'index' | 'calendar';
  readonly name: string;
  /** None is all time. */
  readonly from: CalendarDate | undefined;
}

/** Narrows the search without calculating. It may name too many indices, and never too few. */
@Injectable()
export class Candidates {
  constructor(
    private readonly store: FactStore,
    private readonly inputs: Inputs,
    private readonly indices: Indices,
    private readonly levels: Levels,
  ) {}

  async of(reader: Reader, written: WrittenBatch): Promise<Candidate[]> {
    const changes = await this.store.changesBetween(reader, written.batch - 1, written.batch);
    const touches = touchesOf(changes, written);
    const earliest = touches.map(({ from }) => from).reduce((a, b) => a && b && earlierOf(a, b));
    // An ordinary day's prices are later than every level, and stop here.
    const ids = await this.inputs.calculatedSince(reader, earliest);
    const all = await this.indices.getMany(reader, ids);
    const launched = all.filter(({ status }) => status !== 'draft');
    if (launched.length === 0) return [];

    const latest = await this.levels.latestOf(reader, launched);
    const lastDays = new Map<number | null, CalendarDate>(latest.map((l) => [l.historyId, l.date]));
    const touchesFor = await this.byIndex(
      reader,
      upTo(touches, [...lastDays.values()].reduce(laterOf)),
    );
    return launched.flatMap((index) => {
      const last = lastDays.get(index.historyId);
      const own = last ? upTo(touchesFor(index), last) : [];
      if (!last || own.length === 0) return [];
      const from = own.map((each) => each.from ?? index.definition.startDate).reduce(earlierOf);
      return [{ index, from, last, summary: summaryOf(own) }];
    });
  }

  private async byIndex(reader: Reader, touches: readonly Touch[]) {
    const isOfSymbol = ({ kind }: Touch) => kind === 'corrected' || kind === 'late';
    const bySymbol = groupBy(touches.filter(isOfSymbol), ({ name }) => name);
    const others = groupBy(touches, ({ kind, name }) => `${kind} ${name}`);
    const readers = await this.inputs.readersOf(reader, [...bySymbol.keys()]);
    const symbols = new Map(readers.map((each) => [each.index, each.symbols.toSorted()]));
    return ({ id, definition }: Index): Touch[] => [
      ...(symbols.get(id) ?? []).flatMap((symbol) => bySymbol.get(symbol) ?? []),
      ...(others.get(`index ${definition.family}`) ?? []),
      ...(definition.engine.calendars
        ? touches.filter(({ kind }) => kind === 'calendar')
        : calendarsBehind(definition.calendar).flatMap(
            (name) => others.get(`calendar ${name}`) ?? [],
          )),
    ];
  }
}

const upTo = (touches: readonly Touch[], last: CalendarDate) =>
  touches.filter(({ from = last }) => from <= last);

function touchesOf({ symbols, indices, calendars }: Changes, { actions }: WrittenBatch): Touch[] {
  const renames = actions.filter(({ type }) => type === 'symbol-change');
  const renamed = new Set(renames.flatMap(({ symbol, otherSymbol }) => [symbol, otherSymbol]));
  const reach = (date: CalendarDate) => addDays(date, -REACH_BACK_DAYS);
  return [
    ...symbols.map(({ symbol, from, isCorrection }): Touch => {
      const kind = isCorrection ? 'corrected' : 'late';
      return { kind, name: symbol, from: from && renamed.has(symbol) ? reach(from) : from };
    }),
    ...indices.map(({ index, from }): Touch => ({ kind: 'index', name: index, from })),
    ...calendars.map(({ calendar, from }): Touch => ({
      kind: 'calendar',
      name: calendar,
      from: addDays(from, -CALENDAR_REACH_BACK_DAYS),
    })),
  ];
}

const SUMMARIES: Record<Touch['kind'], (names: string) => string> = {
  corrected: (names) => `Corrected data for ${names}`,
  late: (names) => `Late data for ${names}`,
  index: () => 'A late or corrected rebalance',
  calendar: (names) => `A change of business days (${names})`,
};

const titleOf = ({ kind, name }: Touch) => (kind === 'calendar' ? calendarTitleOf(name) : name);

function summaryOf(touches: readonly Touch[]): string {
  return [...groupBy(touches, ({ kind }) => kind)]
    .map(([kind, some]) => SUMMARIES[kind](listOf(some.map(titleOf))))
    .join('; ');
}
