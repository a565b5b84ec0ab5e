import { type Decimal, toText } from '#values';
import { cash } from './cash/engine.js';
import { currency } from './currency/engine.js';
import { decrement } from './decrement/engine.js';
import { definedVolatility } from './defined-volatility/engine.js';
import { divisor } from './divisor/engine.js';
import type { Scheme } from './divisor/parameters.js';
import { dynamicTreasury } from './dynamic-treasury/engine.js';
import type { Engine } from './engine.js';
import { excessReturn } from './excess-return/engine.js';
import { futures } from './futures/engine.js';
import { leveraged } from './leveraged/engine.js';
import { multiAssetBasket } from './multi-asset-basket/engine.js';
import { prismBasket } from './prism-basket/engine.js';
import { riskControl } from './risk-control/engine.js';
import { volatilityTarget } from './volatility-target/engine.js';
import { weightedReturn } from './weighted-return/engine.js';

/** Texts by label, in the order in which they are shown. One that is absent is left out. */
export type Description = Readonly<Record<string, string | undefined>>;

function describing<Parameters, State>(
  { name }: Engine<Parameters, State>,
  describe: (parameters: Parameters) => Description,
) {
  return [name, describe as (parameters: unknown) => Description] as const;
}

const percent = (fraction: Decimal) => `${toText(fraction.times(100))}%`;

const RETURN_TYPES = {
  price: 'Price return, without regular dividends',
  gross: 'Total return, with dividends reinvested',
  net: 'Net return, with dividends reinvested after tax',
};

const WEIGHTINGS: Record<Scheme, string> = {
  supplied: 'Set by the sponsor',
  equal: 'Equal',
  'market-cap': 'By market capitalisation',
  price: 'By price',
  'yield-variance': 'Optimised for yield and low variance',
  'inverse-volatility': 'Inversely to volatility',
  attribute: 'By a measure of each member',
};

// They stand together so that all factsheets speak alike. Subscribers read them, so they name no input.
const DESCRIPTIONS = new Map([
  describing(weightedReturn, () => ({
    Type: 'A basket whose weights drift between rebalances',
    Return: RETURN_TYPES.gross,
    Weighting: WEIGHTINGS.supplied,
  })),
  describing(divisor, ({ returnType, weighting }) => ({
    Type: 'An index of securities',
    Return: RETURN_TYPES[returnType],
    Weighting: WEIGHTINGS[weighting.scheme],
    'Weight cap': weighting.cap && percent(weighting.cap),
  })),
  describing(definedVolatility, ({ target }) => ({
    Type: 'One asset, with leverage that is reset each week by implied volatility',
    'Volatility target': percent(target),
  })),
  describing(volatilityTarget, ({ target }) => ({
    Type: 'One asset, resized each day to steady its volatility',
    'Volatility target': percent(target),
  })),
  describing(riskControl, ({ target, maxLeverage }) => ({
    Type: 'One asset, held in inverse proportion to its recent volatility',
    'Volatility target': percent(target),
    'Maximum exposure': percent(maxLeverage),
  })),
  describing(dynamicTreasury, () => ({
    Type: 'Bonds, each sized to its own volatility target',
  })),
  describing(multiAssetBasket, () => ({ Type: 'A basket of indices, traded back to its weights' })),
  describing(prismBasket, () => ({
    Type: 'Equities, bonds and commodities',
    Weighting: 'Inversely to volatility, scaled by trends and yields',
  })),
  describing(cash, () => ({ Type: 'A deposit that earns an overnight rate' })),
  describing(excessReturn, () => ({
    Type: 'The return of one asset, less the cost of financing it',
  })),
  describing(leveraged, ({ leverage }) => ({
    Type: 'A multiple of the daily return of one asset',
    Leverage: `${toText(leverage)} times`,
  })),
  describing(decrement, ({ percent: share, points }) => ({
    Type: 'The return of one asset, less a fixed charge',
    Decrement: share ? `${percent(share)} a year` : points && `${toText(points)} points a year`,
  })),
  describing(currency, ({ hedge }) => ({
    Type: 'One asset, converted into another currency',
    'Currency hedge': hedge ? `${percent(hedge.ratio)}, renewed each month` : 'None',
  })),
  describing(futures, () => ({
    Type: 'The nearest futures contract, rolled into the next before it expires',
  })),
]);

/** What an index of an engine is, in a client's words. `parameters` are that engine's. */
export function descriptionOf({ name }: Engine, parameters: unknown): Description {
  return DESCRIPTIONS.get(name)?.(parameters) ?? {};
}
