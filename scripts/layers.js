// A library may import only those listed before it, so there can be no cycle.
export const PURE = [
  'values',
  'calendars',
  'facts',
  'engines',
  'analytics',
  'formats',
  'simulation',
];

export const LAYERS = [
  ...PURE,
  'platform',
  'remote',
  'mail',
  'audit',
  'access',
  'sign-offs',
  'market-data',
  'indices',
  'calculation',
  'reporting',
  'publication',
  'rebalances',
  'cycle',
  'runs',
  'intraday',
  'restatement',
  'governance',
  'disclosure',
  'proof',
  'delivery',
];
