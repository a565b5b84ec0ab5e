import { Decimal } from '#values';
import { shifted } from '../cells/numbers.js';
import { Header } from './header.js';
import type { Conversion } from './layout.js';
import { IGNORE } from './mapping.js';

/** Headers that mean something only in the company of others. All are keys, as `headerKeyOf` gives. */
interface Convention {
  /** A header has one key of each list. */
  readonly signature: readonly string[];
  readonly fields: Readonly<Record<string, string>>;
  readonly conversions?: Readonly<Record<string, Conversion>>;
}

const CRSP_PRICE: Conversion = {
  convert: (value) => (value === '0' ? undefined : value.replace('-', '')),
  note: "CRSP's negative price is the midpoint of bid and ask, and was read without its sign; its zero is no price",
};
const CRSP_TRADED: Conversion = {
  convert: (value) => (value === '0' || value.startsWith('-') ? undefined : value),
  note: "CRSP's open, high or low of zero or less is not that of a trade, and was left out",
};

const CONVENTIONS: readonly Convention[] = [
  // CRSP
  {
    signature: ['prc dlyprc', 'permno permco comnam cusip ret shrout vol dlycaldt'],
    fields: { prc: 'close', dlyprc: 'close', askhi: 'high', bidlo: 'low', shrout: 'shares' },
    conversions: {
      prc: CRSP_PRICE,
      dlyprc: CRSP_PRICE,
      openprc: CRSP_TRADED,
      askhi: CRSP_TRADED,
      bidlo: CRSP_TRADED,
      vol: {
        convert: (value) => (value === '-99' ? undefined : value),
        note: "CRSP's volume of -99 is no value",
      },
      facpr: {
        convert: (value) => new Decimal(value).plus(1).toFixed(),
        note: "CRSP's FACPR is the new shares for each old one, so a split's ratio is one more",
      },
      shrout: {
        convert: (value) => (value === '0' ? undefined : shifted(value, 3)),
        note: "CRSP's shares are in thousands, and were multiplied by 1,000",
      },
    },
  },
  // Compustat
  {
    signature: ['datadate', 'prccd'],
    fields: { tic: 'symbol', prccd: 'close', cshtrd: 'volume', cshoc: 'shares' },
  },
  // The New York Fed's reference rates, as a download and from its API
  {
    signature: ['effectivedate', 'ratetype'],
    fields: { effectivedate: 'date', ratetype: 'symbol' },
  },
  {
    signature: ['effectivedate', 'percentrate'],
    fields: { effectivedate: 'date', type: 'symbol', percentrate: 'close' },
  },
  // The ECB's data portal writes each date twice.
  { signature: ['date', 'timeperiod'], fields: { timeperiod: IGNORE } },
  // At NSE a series is a segment of the market, such as EQ, and not a symbol.
  { signature: ['series', 'prevclose'], fields: { series: IGNORE } },
  { signature: ['indexname', 'closingindexvalue'], fields: { indexname: 'symbol' } },
  { signature: ['indexname', 'totalreturnsindex'], fields: { totalreturnsindex: 'close' } },
  // Quandl's end-of-day prices, whose closes are as traded
  {
    signature: ['exdividend', 'splitratio'],
    fields: { exdividend: 'dividend', splitratio: 'split' },
  },
  // Alone, each of these words is a stock's symbol or a currency.
  { signature: ['ouv', 'haut', 'bas'], fields: { ouv: 'open', haut: 'high', bas: 'low' } },
  { signature: ['apertura cierre chiusura', 'max', 'min'], fields: { max: 'high', min: 'low' } },
  { signature: ['peso', 'ticker simbolo symbol'], fields: { peso: 'weight' } },
];

function conventionsOf(header: Header): Convention[] {
  const keys = new Set(header.keys);
  const hasOneOf = (list: string) => list.split(' ').some((key) => keys.has(key));
  return CONVENTIONS.filter(({ signature }) => signature.every(hasOneOf));
}

/** Adds the fields of a vendor's convention to those that the user gave, which come first. */
export function withConventions(header: Header): Header {
  const fields = new Map(header.fields);
  for (const [key, field] of conventionsOf(header).flatMap((each) => Object.entries(each.fields))) {
    const at = header.find(key);
    const isTaken = field !== IGNORE && ([...fields.values()].includes(field) || header.has(field));
    if (at !== undefined && !isTaken) fields.set(at, field);
  }
  return fields.size === header.fields.size ? header : new Header(header.row, fields);
}

/** How a vendor's values differ from ours, by the position of their column. */
export function conversionsIn(header: Header): Map<number, Conversion> {
  const conversions = conventionsOf(header).flatMap((each) =>
    Object.entries(each.conversions ?? {}),
  );
  return new Map(conversions.map(([key, conversion]) => [header.keys.indexOf(key), conversion]));
}
