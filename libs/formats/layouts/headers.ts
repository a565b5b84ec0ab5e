import { RECORD_FORMATS } from '../kinds/formats.js';
import { headerKeyOf } from './header.js';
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

// Each list of synonyms has the English and the vendors' names, and then the German, French, Spanish,
// Italian and Portuguese, without their accents. Those that mean something only beside others are in
// vendors.ts.
const quote = (...synonyms: string[]): Spec => ['quote', synonyms.join(' ')];

const close = quote(
  'closelast closeprice closingprice closing priceclose trpriceclose trcloseprice universalcloseprice',
  'officialclose pxofficialclose dlyclose clspric closingindexvalue 4close',
  'schlusskurs schluss cloture coursdecloture clot fermeture cierre preciodecierre preciocierre',
  'chiusura prezzodichiusura fechamento',
  // What follows is the close only if nothing says so more plainly.
  'pxlast last lastprice price value obsvalue settle settlement nav rate yield level indexlevel',
  'indexvalue pxsettle settleprice settlementprice trdprc1 prc',
  'zuletzt letzter letzterkurs kurs dernier derniercours cours ultimo precio prezzo',
  'adjclose adjustedclose berichtigterschlusskurs clotureajustee cierreajustado chiusuraaggiustata',
);

const currency: Spec = [
  'text',
  'ccy crncy currencycode pricecurrency tradingcurrency quotecurrency curcdd wahrung waehrung devise divisa moneda moeda',
];

export const WIDE_DATE: Specs = { date };

export const LEVEL_COLUMNS: Specs = {
  date,
  index: ['text', 'indexid indexcode symbol ticker indexname'],
  level: ['number', `indexlevel indexvalue closinglevel close value price last ${close[1] ?? ''}`],
};

const FIELD_COLUMNS: Specs = {
  close,
  open: quote(
    'openprice openingprice pxopen priceopen trpriceopen openprc dlyopen opnpric openindexvalue 1open',
    'eroffnung eroeffnung eroffn eroffnungskurs offnen erster ouverture coursdouverture ouv',
    'apertura abrir preciodeapertura prezzodiapertura abertura',
  ),
  high: quote(
    'highprice pxhigh pricehigh trpricehigh high1 dlyhigh hghpric highindexvalue 2high',
    'hoch tageshoch hochstkurs plushaut maximo massimo prezzomassimo maxima',
  ),
  low: quote(
    'lowprice pxlow pricelow trpricelow low1 dlylow lwpric lowindexvalue 3low',
    'tief tagestief tiefstkurs plusbas minimo prezzominimo minima',
  ),
  volume: [
    'count',
    // Beside Stücke, a German Volumen is the turnover in money.
    'vol pxvolume totalvolume trvolume acvoluns dlyvol tottrdqty ttltrdqnty ttltradgvol ' +
      'totaltradedquantity sharestraded 5volume stucke stuecke stuck volumen volumi',
  ],
  twap: ['quote'],
  highSnap: ['quote'],
  lowSnap: ['quote'],
  shares: ['count', 'sharesoutstanding outstandingshares'],
  float: ['fraction', 'freefloat floatfactor iwf'],
  dividend: ['number', 'dividendamount divcash'],
  split: ['ratio', 'splitcoefficient splitfactor'],
};

export const OBSERVATIONS: KindSpec = {
  kind: 'observations',
  columns: { date, symbol, index, currency, ...FIELD_COLUMNS },
  matches: (has) => has('date') && has(...Object.keys(FIELD_COLUMNS)),
  needs: [],
};

const keysOf = (specs: Specs) =>
  new Set(
    Object.entries(specs).flatMap(([name, [, synonyms = '']]) => [
      name.toLowerCase(),
      ...synonyms.split(' ').filter(Boolean),
    ]),
  );
const DATE_KEYS = keysOf(WIDE_DATE);
const FIELD_KEYS = keysOf(FIELD_COLUMNS).add('dividends').add('stocksplits');

export const isDateHeader = (cell: string): boolean => DATE_KEYS.has(headerKeyOf(cell));
export const isFieldHeader = (cell: string): boolean => FIELD_KEYS.has(headerKeyOf(cell));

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
