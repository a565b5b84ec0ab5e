import { addDays, type CalendarDate, compareText, entryOf, groupBy, required } from '#values';
import { compareActions, type CorporateAction, LEAVING_TYPES } from './actions.js';
import { Instrument, type Listing, NO_DETAILS, type SeriesLookup } from './instrument.js';
import type { InstrumentDetails, InstrumentRecord } from './records.js';

interface Holder {
  readonly listing: Listing;
  readonly instrument: Instrument;
  /** Whether the symbol came to it by a change of symbol. */
  readonly isRenamed: boolean;
}

/**
 * Says which instrument a symbol names on a day. Identity is derived from symbol changes and dated
 * instrument rows rather than stored, so it cannot depend on the order in which files arrived.
 */
export class SymbolDirectory {
  /** Each symbol's holders, oldest first. Together they cover all time. */
  private readonly holders = new Map<string, Holder[]>();
  private readonly owners = new Map<CorporateAction, Instrument>();

  constructor(
    private readonly seriesOf: SeriesLookup,
    actions: readonly CorporateAction[],
    records: readonly InstrumentRecord[],
  ) {
    const renames = groupBy(
      actions.filter(({ type }) => type === 'symbol-change'),
      ({ exDate }) => exDate,
    );
    const reuses = groupBy(records, ({ from }) => from);
    const dates = [...renames.keys(), ...reuses.keys()].filter((date) => date !== undefined);
    for (const date of [...new Set(dates)].sort(compareText)) {
      this.rename(date, renames.get(date) ?? []);
      for (const { symbol } of reuses.get(date) ?? []) this.handOver(symbol, date);
    }
    for (const action of actions.toSorted(compareActions)) {
      const owner = this.ownerOfAction(action, renames.get(action.exDate) ?? []);
      this.owners.set(action, owner);
      owner.actions.push(action);
    }
    this.describe(records);
  }

  on(symbol: string, date: CalendarDate): Instrument {
    return this.holderOn(symbol, date).instrument;
  }

  /** Like `on`, but a symbol that an instrument will take later already names that instrument. */
  named(symbol: string, date: CalendarDate): Instrument {
    const [first, second] = this.holdersOf(symbol);
    const holder = this.holderOn(symbol, date);
    return (holder === first && second?.isRenamed ? second : holder).instrument;
  }

  ownerOf(action: CorporateAction): Instrument {
    return required(this.owners.get(action), 'the owner of an action');
  }

  private holdersOf(symbol: string): Holder[] {
    return this.holders.get(symbol) ?? entryOf(this.holders, symbol, () => [this.newcomer(symbol)]);
  }

  private holderOn(symbol: string, date: CalendarDate): Holder {
    const isCurrent = ({ listing }: Holder) => listing.from === undefined || listing.from <= date;
    return required(this.holdersOf(symbol).findLast(isCurrent), 'a holder of each symbol');
  }

  private newcomer(symbol: string, from?: CalendarDate): Holder {
    const listing = { symbol, from, until: undefined };
    return { listing, instrument: new Instrument(listing, this.seriesOf), isRenamed: false };
  }

  /** All of a day's changes take effect together, so two instruments can swap their symbols. */
  private rename(date: CalendarDate, renames: readonly CorporateAction[]): void {
    const moves = renames.map(({ symbol, otherSymbol = symbol }) => ({
      instrument: this.on(symbol, addDays(date, -1)),
      listing: { symbol: otherSymbol, from: date, until: undefined },
    }));
    for (const { symbol } of renames) this.handOver(symbol, date);
    for (const { instrument, listing } of moves) {
      const holders = this.handOver(listing.symbol, date);
      holders[holders.length - 1] = { listing, instrument, isRenamed: true };
      instrument.listings.push(listing);
    }
  }

  /** Ends the present holder's use of a symbol, unless that began on the same day. */
  private handOver(symbol: string, date: CalendarDate): Holder[] {
    const holders = this.holdersOf(symbol);
    const { listing } = this.holderOn(symbol, date);
    if (listing.from !== date) {
      listing.until = date;
      holders.push(this.newcomer(symbol, date));
    }
    return holders;
  }

  /**
   * On the day of a change, an action under the old symbol is still the renamed instrument's. One that
   * ends a listing is the earlier holder's, as when an acquirer takes its target's symbol.
   */
  private ownerOfAction(action: CorporateAction, renames: readonly CorporateAction[]): Instrument {
    const { symbol, exDate, type } = action;
    const isVacated =
      renames.some((rename) => rename.symbol === symbol) &&
      !this.holderOn(symbol, exDate).isRenamed;
    const isEarlier = isVacated || type === 'symbol-change' || LEAVING_TYPES.includes(type);
    return this.on(symbol, isEarlier ? addDays(exDate, -1) : exDate);
  }

  /** An instrument's row under a later symbol overrides its earlier rows, detail by detail. */
  private describe(records: readonly InstrumentRecord[]): void {
    const rows: { instrument: Instrument; record: InstrumentRecord; order: string }[] = [];
    for (const record of records) {
      const { symbol, from } = record;
      const holders = from
        ? [this.holderOn(symbol, from)]
        : this.holdersOf(symbol).filter((each, at) => at === 0 || (at === 1 && each.isRenamed));
      for (const { instrument, listing } of holders) {
        rows.push({ instrument, record, order: `${listing.from ?? ''} ${from ?? ''}` });
      }
    }
    for (const { instrument, record } of rows.sort((a, b) => compareText(a.order, b.order))) {
      const details = entryOf(detailsByRecord, record, () => detailsOf(record));
      const isFirst = instrument.details === NO_DETAILS;
      instrument.details = isFirst ? details : { ...instrument.details, ...details };
    }
  }
}

/** At the end of a day, the facts of many indices are made from the same rows. */
const detailsByRecord = new WeakMap<InstrumentRecord, InstrumentDetails>();

const detailsOf = ({ symbol, from, ...details }: InstrumentRecord) => details;
