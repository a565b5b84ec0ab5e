import { Random } from './random.js';

/** Every simulated symbol begins with this, so that none can be taken for a real one. */
export const PREFIX = 'SIM-';

export interface Listed {
  readonly symbol: string;
  readonly name: string;
  readonly type: string;
  readonly sector?: string;
}

/** Something with a price. Rates of growth, yields and volatilities are yearly fractions. */
export interface Asset extends Listed {
  /** Where its trend stands in the reference year. */
  readonly price: number;
  readonly growth: number;
  readonly equityBeta: number;
  /** The fall in price for each point by which yields rise, in percent. */
  readonly duration: number;
  readonly ownVolatility: number;
  readonly dividendYield: number;
  /** A company has shares, splits and special dividends. `phase` staggers their months. */
  readonly company?: { readonly shares: number; readonly float: number; readonly phase: number };
  /** Assets with one source have the same own shocks. */
  readonly source?: string;
}

/** A company splits two for one this often, and grows just fast enough to make up for it. */
export const SPLIT_MONTHS = 120;

const listed = (symbol: string, name: string, type: string): Listed => ({
  symbol: PREFIX + symbol,
  name: `Simulated ${name}`,
  type,
});

function asset(symbol: string, name: string, type: string, traits: Partial<Asset>): Asset {
  const plain = { price: 100, growth: 0, equityBeta: 0, duration: 0, dividendYield: 0 };
  return { ...listed(symbol, name, type), ...plain, ownVolatility: 0.005, ...traits };
}

const SECTORS = [
  ['UTIL', 'Utilities', 'utility', 0.5, 0.045],
  ['BANK', 'Financials', 'bank', 1.1, 0.04],
  ['ENGY', 'Energy', 'energy company', 0.9, 0.055],
  ['TELE', 'Telecommunications', 'telecoms company', 0.6, 0.06],
  ['FOOD', 'Consumer staples', 'food maker', 0.5, 0.035],
  ['PHRM', 'Health care', 'drug maker', 0.7, 0.035],
  ['PROP', 'Real estate', 'property company', 0.9, 0.06],
  ['TECH', 'Technology', 'technology company', 1.3, 0.01],
] as const;

const COMPANIES = SECTORS.flatMap(([code, sector, noun, equityBeta, dividendYield], row) =>
  ['A', 'B', 'C'].map((letter, column) => {
    const random = new Random(code + letter);
    return asset(code + letter, `${noun} ${letter}`, 'common', {
      sector,
      price: random.between(40, 160),
      growth: Math.LN2 / (SPLIT_MONTHS / 12),
      equityBeta,
      ownVolatility: random.between(0.09, 0.15),
      dividendYield: dividendYield * random.between(0.9, 1.3),
      company: {
        shares: Math.round(random.between(100, 900)) * 1e6,
        float: random.between(0.7, 1),
        phase: 5 * (row + column * SECTORS.length),
      },
    });
  }),
);

/** Stand-ins for the bond funds that the income index always includes: duration, then yield. */
const BOND_FUNDS = (
  [
    ['BND', 'total bond', 6, 0.036],
    ['BNDX', 'international bond', 5, 0.033],
    ['VCIT', 'corporate bond', 6, 0.044],
    ['VTEB', 'municipal bond', 5, 0.031],
    ['VMBS', 'mortgage bond', 6, 0.038],
    ['VTIP', 'inflation-linked bond', 3, 0.027],
    ['BIV', 'intermediate bond', 6, 0.037],
    ['VGIT', 'intermediate government bond', 5, 0.034],
    ['VGLT', 'long government bond', 14, 0.042],
    ['BLV', 'long bond', 13, 0.046],
    ['USHY', 'high-yield bond', 3, 0.072],
    ['JAAA', 'floating-rate loan', 1, 0.058],
  ] as const
).map(([symbol, name, duration, dividendYield]) =>
  asset(symbol, `${name} fund`, 'etf', {
    price: 60,
    duration,
    dividendYield,
    equityBeta: dividendYield > 0.05 ? 0.25 : 0.05,
    ownVolatility: 0.04,
  }),
);

const EQUITIES = { growth: 0.06, equityBeta: 1 };
const GOLD = { growth: 0.04, ownVolatility: 0.14, source: 'gold' };
const COMMODITIES = { growth: 0.02, equityBeta: 0.3, ownVolatility: 0.19, source: 'commodities' };

export const SPONSOR_FUNDS = {
  stocks: asset('STOCKS', 'US equity fund', 'etf', { ...EQUITIES, dividendYield: 0.015 }),
  abroad: asset('ABROAD', 'international equity fund', 'etf', {
    price: 70,
    growth: 0.04,
    equityBeta: 0.85,
    ownVolatility: 0.08,
    dividendYield: 0.03,
  }),
  bonds: asset('BONDS', 'Treasury fund', 'etf', { duration: 12, dividendYield: 0.038 }),
  gold: asset('GOLD', 'gold fund', 'etf', { ...GOLD, price: 220 }),
  bills: asset('BILLS', 'Treasury bill fund', 'etf', { price: 90, dividendYield: 0.035 }),
  doubleStocks: asset('STOCKS2X', 'twice-leveraged US equity fund', 'etf', {
    growth: 0.09,
    equityBeta: 2,
  }),
  doubleGold: asset('GOLD2X', 'twice-leveraged gold fund', 'etf', { ...GOLD, ownVolatility: 0.28 }),
};

const futures = { ...EQUITIES, growth: 0.045, price: 500 };
export const FUTURES = [
  asset('FUTURES', 'equity futures index', 'index', futures),
  asset('FUTURES-3DAY', 'equity futures index with a three-day roll', 'index', futures),
];

/** What the options are written on. */
export const EQUITY_INDEX = asset('SPX', 'equity price index', 'index', {
  ...EQUITIES,
  price: 5000,
});
export const OPTION_ROOT = `${PREFIX}SPXW`;

/** Those that the templates name keep their symbols, after the prefix. */
export const ASSETS: readonly Asset[] = [
  ...COMPANIES,
  ...BOND_FUNDS,
  ...Object.values(SPONSOR_FUNDS),
  ...FUTURES,
  EQUITY_INDEX,
  asset('SP500TR', 'equity total return index', 'index', {
    ...EQUITIES,
    growth: 0.08,
    price: 9000,
  }),
  asset('GLD', 'gold index', 'index', GOLD),
  asset('SPGSCI', 'spot commodity index', 'index', COMMODITIES),
  asset('COMMODITIES', 'commodity excess return index', 'index', { ...COMMODITIES, growth: 0.01 }),
  asset('IEF', 'medium Treasury index', 'index', { growth: 0.035, duration: 7.5 }),
  asset('TLT', 'long Treasury index', 'index', { growth: 0.04, duration: 16 }),
  asset('NOTE-FUTURES', 'note futures index', 'index', { growth: 0.01, duration: 6 }),
];

/** A point of the yield curve, plus a spread in percent. */
export interface Rate extends Listed {
  readonly years: number;
  readonly spread: number;
}

const rate = (symbol: string, name: string, years: number, spread = 0): Rate => ({
  ...listed(symbol, name, 'rate'),
  years,
  spread,
});

export const RATES: readonly Rate[] = [
  rate('DFF', 'overnight rate', 0),
  rate('LIBOR3M', 'three-month interbank rate', 0.25, 0.26),
  rate('TERM-SOFR3M', 'three-month secured rate', 0.25),
  ...[1, 3, 6].map((months) => rate(`UST${months}M`, `${months}-month yield`, months / 12)),
  ...[1, 2, 5, 10, 30].map((years) => rate(`UST${years}Y`, `${years}-year yield`, years)),
];

export const VOLATILITY = listed('VOLATILITY', 'one-week implied volatility', 'volatility');
export const FORWARD_PE = listed('FORWARD-PE', 'forward price-earnings ratio', 'ratio');

export const INSTRUMENTS: readonly Listed[] = [...ASSETS, ...RATES, VOLATILITY, FORWARD_PE];
