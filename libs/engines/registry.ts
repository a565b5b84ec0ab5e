import { cash } from './cash/engine.js';
import { currency } from './currency/engine.js';
import { decrement } from './decrement/engine.js';
import { definedVolatility } from './defined-volatility/engine.js';
import { divisor } from './divisor/engine.js';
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

/** Nothing else in the platform names an engine. */
export const ENGINES: readonly Engine[] = [
  weightedReturn,
  divisor,
  definedVolatility,
  volatilityTarget,
  dynamicTreasury,
  multiAssetBasket,
  cash,
  excessReturn,
  prismBasket,
  riskControl,
  leveraged,
  decrement,
  currency,
  futures,
];
