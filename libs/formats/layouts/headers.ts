import { RECORD_FORMATS } from '../kinds/formats.js';
import {
  actionType,
  date,
  EX_DATES,
  index,
  type KindSpec,
  rebalanceDate,
  type Spec,
  type Specs,
  symbol,
} from './specs.js';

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

export const OBSERVATIONS: KindSpec = {
  kind: 'observations',
  columns: { date, symbol, index, ...FIELD_COLUMNS },
  matches: (has) => has('date') && has(...Object.keys(FIELD_COLUMNS)),
  needs: [],
};

const { instrument, ...otherRecords } = RECORD_FORMATS;

/** In the order in which they are tried. Any header with a symbol may be a list of instruments. */
export const KINDS: readonly KindSpec[] = [
  ...Object.values(otherRecords),
  OBSERVATIONS,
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
  instrument,
];
