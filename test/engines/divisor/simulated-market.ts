import fc from 'fast-check';
import { ACTION_TYPES, FactsBuilder, LEAVING_TYPES } from '#facts';
import { compareText, dayNumberOf, Decimal } from '#values';
import { seededRandom } from '../../support/engines.js';
import { BASE, fileOf, indexOf, on } from './support.js';

export const LAST_DAY = 11;
const STOCKS = ['A', 'B', 'C', 'D', 'E', 'F'];
const CURRENCIES = { B: 'EUR', C: 'GBp' };

/** Two pro-forma periods, days 1 to 3 and 6 to 8, and a file off the schedule on day 7. */
export function indexWith(scheme, returnType) {
  const parameters = {
    returnType,
    withholding: { US: '30%', default: '15%' },
    determination: { every: 'week', day: 'tuesday' },
    rebalance: { every: 'week', day: 'thursday' },
    weighting: { scheme, cap: '60%' },
  };
  return indexOf(parameters, { decimals: 13 });
}

export const schemes = fc.constantFrom('supplied', 'equal', 'market-cap', 'price');

/** Events of the given types, and halts. A and B never leave, so that a basket always remains. */
export function eventsOf(types = ACTION_TYPES) {
  const event = fc.record({
    day: fc.integer({ min: 1, max: LAST_DAY }),
    stock: fc.constantFrom(...STOCKS),
    type: fc.constantFrom(...types, 'halt'),
    size: fc.integer({ min: 1, max: 7 }),
  });
  const selector = ({ day, stock, type }) => `${day} ${stock} ${type}`;
  return fc.uniqueArray(event, { selector, minLength: 8, maxLength: 40, size: 'max' });
}

/** The terms of an action, and what they imply for the stock's price. */
function apply({ type, size, day }, stock, stocks) {
  const part = (parts) => stock.price.times(size).div(parts).toSignificantDigits(6);
  const reprice = (price, terms) => ((stock.price = price), terms);
  switch (type) {
    case 'split':
      return reprice(stock.price.times(3).div(size), { ratio: `${size}:3` });
    case 'stock-dividend':
      return reprice(stock.price.times(20).div(20 + size), { ratio: `${size}:20` });
    case 'cash-dividend':
    case 'special-dividend':
      return reprice(stock.price.minus(part(100)), { amount: part(100).toFixed() });
    case 'rights': {
      const price = Decimal.min(stock.price, stock.price.times(4).plus(part(5.5)).div(5));
      return reprice(price, { ratio: '1:4', amount: part(5.5).toFixed() });
    }
    case 'spin-off': {
      const symbol = `${stock.symbol}.${day}`;
      stocks.set(symbol, { symbol, price: part(20), currency: stock.currency, isChild: true });
      return reprice(stock.price.minus(part(20).div(2)), { ratio: '1:2', otherSymbol: symbol });
    }
    case 'share-change':
      return { amount: `${850 + 50 * size}` };
    case 'merger':
      return { otherSymbol: stocks.get('A').symbol, ...(size > 2 && { ratio: `${size}:4` }) };
    case 'symbol-change':
      return { otherSymbol: `${stock.symbol}${day}` };
    default:
      return {};
  }
}

/** Rows of a simulated market. With no `noise`, prices move only as the actions imply. */
export function rowsOf(events, noise = 0) {
  const random = seededRandom(events.length);
  const move = () => (1 + noise * (random() - 0.5)).toFixed(4);
  const stocks = new Map(
    STOCKS.map((symbol, at) => [
      symbol,
      { symbol, price: new Decimal(40 + 17 * at), currency: CURRENCIES[symbol] },
    ]),
  );
  const rows = [];
  const observe = (symbol, field, day, value) =>
    rows.push(['observation', symbol, field, dayNumberOf(on(day)), value]);
  for (const { symbol, currency } of stocks.values()) {
    rows.push([
      'instrument',
      { symbol, currency, country: currency ? 'DE' : 'US', maxStaleDays: 20 },
    ]);
    observe(symbol, 'shares', 0, '1000');
    observe(symbol, 'float', 0, '0.8');
  }
  const order = ({ type }) => ACTION_TYPES.indexOf(type);
  for (let day = 0; day <= LAST_DAY; day++) {
    const todays = events
      .filter((event) => event.day === day)
      .sort((a, b) => order(a) - order(b) || compareText(a.stock, b.stock));
    const halted = new Set();
    const parents = new Set();
    for (const event of todays) {
      const stock = stocks.get(event.stock);
      const isExit = LEAVING_TYPES.includes(event.type);
      if (event.type === 'halt') halted.add(stock);
      if (!stock || event.type === 'halt' || (isExit && event.stock <= 'B')) continue;
      // Trading a parent at a close that still holds its child does move the level.
      const traded = event.type === 'merger' ? [stock, stocks.get('A')] : [stock];
      if ((isExit || event.type === 'share-change') && traded.some((s) => parents.has(s))) continue;
      const terms = apply(event, stock, stocks);
      rows.push(['action', { symbol: stock.symbol, exDate: on(day), type: event.type, ...terms }]);
      if (isExit) stocks.delete(event.stock);
      if (event.type === 'symbol-change') stock.symbol = terms.otherSymbol;
      if (event.type !== 'spin-off') continue;
      halted.delete(stock);
      parents.add(stock);
      rows.push(['instrument', { symbol: terms.otherSymbol, currency: stock.currency }]);
    }
    for (const stock of stocks.values()) {
      if (halted.has(stock)) continue;
      stock.price = stock.price.times(move());
      observe(stock.symbol, 'close', day, stock.price.toFixed());
    }
    observe('EURUSD', 'close', day, new Decimal('1.1').times(move()).toFixed());
    observe('EURGBP', 'close', day, new Decimal('0.9').times(move()).toFixed());
    const omitted = { 0: 'F', 3: 'E', 7: 'D', 8: 'C' }[day];
    if (omitted) rows.push(['rebalanceFile', equalFile(day, stocks, omitted)]);
  }
  return rows;
}

function equalFile(day, stocks, omitted) {
  const symbols = STOCKS.filter((name) => name !== omitted).flatMap(
    (name) => stocks.get(name)?.symbol ?? [],
  );
  const weight = (1 / symbols.length).toFixed(8);
  return fileOf(
    day ? on(day) : BASE,
    Object.fromEntries(symbols.map((symbol) => [symbol, weight])),
  );
}

export function factsFrom(rows) {
  const builder = new FactsBuilder();
  for (const [sink, ...record] of rows) builder[sink](...record);
  return builder.build();
}
