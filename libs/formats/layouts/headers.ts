import type { FileKind } from '../summary.js';
import type { ColumnType } from './layout.js';

/** A column's type, and its headers other than our own name: the best first, as `keyOf` gives them. */
export type Spec = readonly [ColumnType, synonyms?: string];
export type Specs = Readonly<Record<string, Spec>>;

const DATES =
  'tradedate pricedate asofdate asof observationdate businessdate valuedate timestamp datetime timeperiod dates datum fecha';
const EX_DATES = 'exdividenddate exdivdate effectivedate';
const date: Spec = ['date', `${DATES} time day`];
const rebalanceDate: Spec = ['date', `effectivedate rebalancedate ${DATES}`];
const actionType: Spec = ['text', 'actiontype action eventtype event corporateaction'];
const symbol: Spec = [
  'text',
  'ticker tickersymbol holdingticker stocksymbol sym ric instrument security series seriesid code stock asset',
];
const index: Spec = ['text', 'indexid indexcode indexname'];
const time: Spec = ['text', 'timestamp datetime quotetime'];
const close: Spec = [
  'quote',
  'closelast closeprice closingprice closing pxlast last lastprice price value obsvalue settle settlement nav rate yield level indexlevel adjclose adjustedclose',
];

export const WIDE_DATE: Specs = { date };

export const LEVEL_COLUMNS: Specs = {
  date,
  index: ['text', 'indexid indexcode symbol ticker indexname'],
  level: ['number', 'indexlevel indexvalue closinglevel close value price last'],
};

export interface KindSpec {
  readonly kind: FileKind;
  readonly columns: Specs;
  /** Whether the columns that were found, by our names, make a file this kind. */
  readonly matches: (has: (...anyOf: string[]) => boolean) => boolean;
  readonly needs: readonly string[];
}

const FIELD_COLUMNS: Specs = {
  close,
  open: ['quote', 'openprice openingprice pxopen'],
  high: ['quote', 'highprice pxhigh'],
  low: ['quote', 'lowprice pxlow'],
  volume: ['count', 'vol pxvolume totalvolume'],
  twap: ['quote'],
  highSnap: ['quote'],
  lowSnap: ['quote'],
  shares: ['count', 'sharesoutstanding outstandingshares'],
  float: ['fraction', 'freefloat floatfactor iwf'],
  dividend: ['number', 'dividendamount'],
  split: ['number', 'splitcoefficient'],
};

/** These two are read only under the vendor's headers, whose closes are known to be unadjusted. */
export const SYNONYM_ONLY: readonly string[] = ['dividend', 'split'];

/** In the order in which they are tried. */
export const KINDS: readonly KindSpec[] = [
  {
    kind: 'rulings',
    columns: {
      index,
      date,
      ruling: ['text'],
      symbol,
      price: ['number'],
      toDate: ['date'],
      subject: ['text'],
    },
    matches: (has) => has('ruling'),
    needs: ['index', 'date'],
  },
  {
    kind: 'calendar-days',
    columns: {
      calendar: ['text'],
      date,
      kind: ['text'],
      close: ['text', 'closetime'],
      timeZone: ['text', 'zone'],
      usualClose: ['text'],
    },
    matches: (has) => has('calendar') && has('date') && has('kind'),
    needs: [],
  },
  {
    kind: 'option-quotes',
    columns: {
      time,
      root: ['text', 'optionroot'],
      expiry: ['date', 'expiration expirationdate expirydate'],
      strike: ['number', 'strikeprice'],
      right: ['text', 'optiontype callput putcall type'],
      bid: ['number', 'bidprice'],
      ask: ['number', 'askprice offer'],
    },
    matches: (has) => has('strike') && has('expiry'),
    needs: ['time', 'root', 'right', 'bid', 'ask'],
  },
  {
    kind: 'actions',
    columns: {
      exDate: ['date', `${EX_DATES} date`],
      symbol,
      type: actionType,
      amount: ['number', 'cashamount dividendamount dividend'],
      ratio: ['ratio', 'splitratio'],
      otherSymbol: ['text', 'otherticker newsymbol newticker'],
    },
    matches: (has) => has('exDate') && has('type') && has('amount', 'ratio', 'otherSymbol'),
    needs: ['symbol'],
  },
  {
    kind: 'rebalance',
    columns: {
      index,
      date: rebalanceDate,
      symbol,
      weight: ['fraction', 'weights targetweight indexweight weighting portfolioweight allocation'],
      assetClass: ['text', 'securitytype'],
    },
    matches: (has) => has('weight'),
    needs: ['symbol'],
  },
  {
    kind: 'ticks',
    columns: { time, symbol, price: ['number', 'last lastprice tradeprice value'] },
    matches: (has) => has('time') && has('symbol') && has('price'),
    needs: [],
  },
  {
    kind: 'observations',
    columns: { date, symbol, index, ...FIELD_COLUMNS },
    matches: (has) => has('date') && has(...Object.keys(FIELD_COLUMNS)),
    needs: [],
  },
  {
    kind: 'actions',
    columns: {
      exDate: ['date', EX_DATES],
      symbol,
      type: actionType,
    },
    matches: (has) => has('exDate') && has('type'),
    needs: ['symbol'],
  },
  {
    kind: 'rebalance',
    columns: { index, date: rebalanceDate, symbol },
    matches: (has) => has('index') && has('date') && has('symbol'),
    needs: [],
  },
  {
    kind: 'instruments',
    columns: {
      symbol,
      from: ['date', 'validfrom fromdate'],
      name: ['text', 'securityname companyname company description'],
      type: ['text', 'securitytype instrumenttype assettype'],
      currency: ['text', 'ccy currencycode'],
      country: ['text', 'countrycode domicile'],
      issuer: ['text', 'issuerid'],
      isin: ['text'],
      figi: ['text'],
      cusip: ['text'],
      sedol: ['text'],
      maxStaleDays: ['number'],
      maxMove: ['fraction'],
      calendar: ['text'],
      frequency: ['text'],
    },
    matches: (has) => has('symbol'),
    needs: [],
  },
];
