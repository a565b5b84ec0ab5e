import type { CalendarDate } from '#values';
import type { Field } from './records.js';

/**
 * The facts that one index needs for a span of days. A store that loads at least these gives the same
 * levels as one that loads everything, which is what keeps one more day cheap after twenty years.
 *
 * The instruments wanted are: `symbols`; with `rebalanceFilesFrom`, the members of those files; with
 * `universe`, all that are known; whatever their actions name as `otherSymbol`, or was renamed to one
 * of them; and the `currencyPairs` of `currencies`, their own and their actions'. Of each, load:
 * - its instrument rows;
 * - its `fields` in [`from`, `to`], and the last value of each before `from`;
 * - its dividends from `dividendsFrom` or its last close before `from`, whichever is earlier, and its
 *   other actions of all time; in both cases also those after `to`;
 * - with `shares` among the fields, for each of its rights issues dated before `from`: the last close
 *   before the ex-date and the dividends from there to it, which tell whether it was taken up.
 *
 * Of the pairs, also load the values at the close before each of those actions that has a currency.
 *
 * Calendar days and the index's rulings are always loaded whole.
 */
export interface FactRequest {
  /** Whose rebalance files and rulings are wanted. For a variant, that is its parent. */
  readonly index: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly symbols: readonly string[];
  readonly fields: readonly Field[];
  readonly currencies: readonly string[];
  readonly dividendsFrom: CalendarDate;
  /** The index's latest file on or before this day, and all its later ones. */
  readonly rebalanceFilesFrom: CalendarDate | undefined;
  readonly universe: boolean;
  /** The contracts of these roots are wanted too, but for those that expired before `from`. */
  readonly futuresRoots?: readonly string[];
  /** Of each instrument, the values of these attributes that are in force from this day to `to`. */
  readonly attributes?:
    { readonly names: readonly string[]; readonly from: CalendarDate } | undefined;
  /** Ticks of these symbols and quotes of these roots, in whatever zone dated `intradayFrom` to `to`. */
  readonly tickSymbols: readonly string[];
  readonly optionRoots: readonly string[];
  readonly intradayFrom: CalendarDate;
  /** The ids of the indices whose published levels are needed, over the same days as `fields`. */
  readonly indices: readonly string[];
}
