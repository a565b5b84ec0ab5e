import { compareActions } from '#facts';
import { type CalendarDate, monthOf } from '#values';
import { type Asset, ASSETS, FORWARD_PE, INSTRUMENTS, RATES, VOLATILITY } from './catalogue.js';
import { calendar, economy, entryOn, impliedVolatilityOf, yieldOf } from './economy.js';
import { actionsOf, closeOf, shareMultipleOf } from './prices.js';
import { Random } from './random.js';

/** A CSV file in one of the forms that imports and `calc` read. */
export interface SimulatedFile {
  readonly name: string;
  readonly header: string;
  readonly rows: readonly string[];
}

/** Both days are included. */
export interface Span {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

export const textOf = ({ header, rows }: SimulatedFile) => [header, ...rows, ''].join('\n');

export function fileName(subject: string, { from, to }: Span): string {
  return `simulated-${subject}-${from === to ? to : `${from}-to-${to}`}.csv`;
}

const daysIn = ({ from, to }: Span) => calendar().businessDays(from, to);

export function instrumentsFile(instruments = INSTRUMENTS): SimulatedFile {
  return {
    name: 'simulated-instruments.csv',
    header: 'symbol,name,type,currency,country,sector',
    rows: instruments.map(
      ({ symbol, name, type, sector = '' }) => `${symbol},${name},${type},USD,US,${sector}`,
    ),
  };
}

export interface PriceOptions {
  readonly assets?: readonly Asset[];
  /** By symbol, what a careless vendor has multiplied the close by. */
  readonly errors?: ReadonlyMap<string, number>;
}

export function pricesFile(span: Span, options: PriceOptions = {}): SimulatedFile {
  const { assets = ASSETS, errors } = options;
  const rows = daysIn(span).flatMap((date) => {
    const isNewQuarter = monthOf(date) % 3 === 1 && monthOf(calendar().previous(date)) % 3 === 0;
    return assets.map((asset) => {
      const close = closeOf(asset, date) * (errors?.get(asset.symbol) ?? 1);
      const cells = [...tradingOf(asset, date), ...sharesOf(asset, date, isNewQuarter)];
      return [date, asset.symbol, close.toFixed(2), ...cells].join(',');
    });
  });
  const header = 'date,symbol,close,high,low,volume,shares,float';
  return { name: fileName('prices', span), header, rows };
}

/** A company has a volume, and a bond index a high and a low. No index reads them of the others. */
function tradingOf(asset: Asset, date: CalendarDate): string[] {
  const random = new Random(`${asset.symbol} ${date}`);
  if (asset.company) {
    const shares = asset.company.shares * shareMultipleOf(asset, date);
    return ['', '', (shares * random.between(0.002, 0.008)).toFixed(0)];
  }
  if (asset.type !== 'index' || asset.duration === 0) return ['', '', ''];
  const ends = [closeOf(asset, date), closeOf(asset, calendar().previous(date))];
  const reach = () => 1 + asset.duration * random.between(0.00005, 0.0003);
  return [(Math.max(...ends) * reach()).toFixed(2), (Math.min(...ends) / reach()).toFixed(2), ''];
}

function sharesOf(asset: Asset, date: CalendarDate, isReported: boolean): string[] {
  if (!asset.company || !isReported) return ['', ''];
  const { shares, float } = asset.company;
  return [(shares * shareMultipleOf(asset, date)).toFixed(0), float.toFixed(2)];
}

export function ratesFile(span: Span): SimulatedFile {
  const rows = daysIn(span).flatMap((date) => {
    const day = entryOn(economy(), date);
    const values = [
      ...RATES.map(({ symbol, years, spread }) => [symbol, yieldOf(day, years) + spread] as const),
      [VOLATILITY.symbol, 100 * impliedVolatilityOf(day)] as const,
      [FORWARD_PE.symbol, day.forwardPE] as const,
    ];
    return values.map(([symbol, value]) => `${date},${symbol},${value.toFixed(2)}`);
  });
  return { name: fileName('rates', span), header: 'date,symbol,close', rows };
}

export function actionsFile(span: Span, assets = ASSETS): SimulatedFile {
  const rows = assets
    .flatMap(actionsOf)
    .filter(({ exDate }) => exDate >= span.from && exDate <= span.to)
    .sort(compareActions)
    .map(({ exDate, symbol, type, amount, ratio }) => [exDate, symbol, type, amount, ratio].join());
  const header = 'exDate,symbol,type,amount,ratio';
  return { name: fileName('corporate-actions', span), header, rows };
}
