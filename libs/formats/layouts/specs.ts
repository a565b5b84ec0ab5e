import type { FileKind } from '../summary.js';
import type { ColumnType } from './layout.js';

/** A column's type, and its headers other than our own name: the best first, as `keyOf` gives them. */
export type Spec = readonly [ColumnType, synonyms?: string];
export type Specs = Readonly<Record<string, Spec>>;

/** How the header of one kind of file is recognised. */
export interface KindSpec {
  readonly kind: FileKind;
  readonly columns: Specs;
  /** Whether the columns that were found, by our names, make a file this kind. */
  readonly matches: (has: (...anyOf: string[]) => boolean) => boolean;
  readonly needs: readonly string[];
}

// The columns that several kinds of file have.

const DATES = [
  'tradedate pricedate asofdate asof observationdate businessdate valuedate timestamp datetime',
  'timeperiod dates datum fecha',
  'tradingdate exchangedate indexdate date1 traddt datadate caldt dlycaldt',
  'handelstag kursdatum seance data',
].join(' ');
export const EX_DATES = 'exdividenddate exdivdate effectivedate';
export const date: Spec = ['date', `${DATES} time day`];
export const rebalanceDate: Spec = ['date', `effectivedate rebalancedate ${DATES}`];
export const actionType: Spec = ['text', 'actiontype action eventtype event corporateaction'];
export const symbol: Spec = [
  'text',
  [
    'ticker tickersymbol holdingticker stocksymbol sym ric instrument security series seriesid',
    'code stock asset tckrsymb permno',
    'emittententicker kurzel symbole mnemonique simbolo',
  ].join(' '),
];
export const index: Spec = ['text', 'indexid indexcode indexname'];
export const time: Spec = ['text', 'timestamp datetime quotetime'];
