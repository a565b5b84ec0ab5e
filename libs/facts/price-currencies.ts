import { type CalendarDate, type Fault, FaultsError, plural } from '#values';
import type { CorporateAction } from './actions.js';
import { majorUnitOf } from './currencies.js';
import type { Instrument } from './instrument.js';
import type { InstrumentRecord } from './records.js';
import { SymbolDirectory } from './symbol-directory.js';

const MAX_LISTED_CONTRADICTIONS = 100;

/** What the currency column of a file says about a symbol's prices, from its `first` day to its `last`. */
export interface PriceCurrency {
  readonly symbol: string;
  readonly currency: string;
  readonly first: CalendarDate;
  readonly last: CalendarDate;
  readonly file: string;
}

/**
 * The instrument rows that give a currency to the instruments that have none. Prices in another
 * currency than their instrument's are refused, since an instrument has one for all time.
 */
export function rowsForCurrencies(
  stated: readonly PriceCurrency[],
  instruments: readonly InstrumentRecord[],
  actions: readonly CorporateAction[],
): InstrumentRecord[] {
  if (stated.length === 0) return [];
  const renames = actions.filter(({ type }) => type === 'symbol-change');
  const directory = new SymbolDirectory(() => undefined, renames, instruments);
  const assigned = new Map<Instrument, PriceCurrency>();
  const faults: Fault[] = [];
  for (const each of stated) {
    const { symbol, currency, first, last, file } = each;
    for (const instrument of new Set([first, last].map((date) => directory.on(symbol, date)))) {
      const earlier = assigned.get(instrument);
      const known = instrument.details.currency ?? earlier?.currency;
      if (known === undefined) assigned.set(instrument, each);
      else if (!isSameUnit(known, currency)) {
        const other = earlier
          ? `${earlier.file} gives them in ${known} from ${earlier.first}`
          : `the instrument's currency is ${known}`;
        const cause = `the prices of ${symbol} are in ${currency} from ${first}, but ${other}`;
        faults.push({ place: file, cause: `${cause}. Correct one of the two` });
      }
    }
  }
  if (faults.length > 0) {
    const summary = `The data has ${plural(faults.length, 'contradicted currency', 'contradicted currencies')}:`;
    throw new FaultsError(summary, faults.slice(0, MAX_LISTED_CONTRADICTIONS), faults.length);
  }
  // A row under the first symbol describes the instrument under all its later ones too.
  return [...assigned].flatMap(([{ listings }, { currency }]) =>
    listings.slice(0, 1).map(({ symbol, from }) => ({ symbol, currency, ...(from && { from }) })),
  );
}

/** `GBp` and `GBX` are both pence. */
function isSameUnit(a: string, b: string): boolean {
  const [first, second] = [a, b].map(majorUnitOf);
  return first?.currency === second?.currency && first?.parts === second?.parts;
}
