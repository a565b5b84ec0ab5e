import type { KeyChanges, WrittenDefinitions } from './written-definitions.js';

export interface CommonKey {
  readonly path: string;
  readonly label: string;
  /** The field is offered only to a definition that has a key at this path. */
  readonly needs?: string;
  /** Clearing it takes the key away. Any other stays, empty, to be marked as a fault. */
  readonly isOptional?: boolean;
  /** What holds if the key is absent. */
  readonly fallback?: string;
  readonly isDate?: boolean;
  /** Labels by value. */
  readonly choices?: Readonly<Record<string, string>>;
  /** For a key that others must follow. `has` tells whether the definition has a path. */
  readonly changes?: (value: string, has: (path: string) => boolean) => KeyChanges;
}

const parameter = (key: string, label: string): CommonKey => ({
  path: `parameters.${key}`,
  needs: `parameters.${key}`,
  label,
});

const WITHHOLDING = 'parameters.withholding';
const SCHEDULES = ['parameters.rebalance', 'parameters.determination'];

const COMMON_KEYS: readonly CommonKey[] = [
  { path: 'id', label: 'Id' },
  { path: 'name', label: 'Name' },
  { path: 'base.date', label: 'Base date', isDate: true },
  { path: 'base.value', label: 'Base value' },
  { path: 'currency', label: 'Currency', isOptional: true, fallback: 'USD' },
  { path: 'calendar', label: 'Calendar', isOptional: true, fallback: 'XNYS' },
  { path: 'decimals', label: 'Decimals', isOptional: true, fallback: '2' },
  { path: 'benchmark', label: 'Benchmark', isOptional: true, fallback: 'A symbol, or index:ID' },
  {
    path: 'parameters.returnType',
    label: 'Return',
    needs: 'parameters.weighting',
    fallback: 'price',
    choices: { price: 'Price', gross: 'Gross total', net: 'Net total' },
    changes: (value, has) => ({
      'parameters.returnType': value,
      ...(value !== 'net' && { [WITHHOLDING]: undefined }),
      ...(value === 'net' && !has(WITHHOLDING) && { [`${WITHHOLDING}.default`]: '30%' }),
    }),
  },
  parameter('withholding.default', 'Withholding tax'),
  {
    ...parameter('weighting.scheme', 'Weighting'),
    choices: {
      equal: 'Equal',
      'market-cap': 'By market capitalisation',
      price: 'By price',
      'inverse-volatility': 'Inversely to volatility',
      supplied: 'Given with the members',
    },
    changes: (value) => ({
      'parameters.weighting.scheme': value,
      'parameters.weighting.by': undefined,
      'parameters.weighting.yieldGoal': undefined,
      'parameters.weighting.shrinkage': undefined,
    }),
  },
  {
    path: 'parameters.weighting.cap',
    label: 'Weight cap',
    needs: 'parameters.weighting',
    isOptional: true,
    fallback: 'None, or such as 10%',
  },
  {
    path: 'parameters.rebalance.months',
    label: 'Rebalancing',
    needs: 'parameters.rebalance',
    choices: { '': 'Monthly', '3,6,9,12': 'Quarterly', '6,12': 'Half-yearly', '12': 'Yearly' },
    changes: (value, has) =>
      Object.fromEntries(
        SCHEDULES.filter(has).map((path) => [
          `${path}.months`,
          value ? value.split(',') : undefined,
        ]),
      ),
  },
  parameter('universe.selection.count', 'Number of members'),
  parameter('universe.selection.buffer.enter', 'Enters at rank'),
  parameter('universe.selection.buffer.stay', 'Stays through rank'),
  parameter('underlying', 'Underlying'),
  parameter('underlyingCurrency', 'Its currency'),
  parameter('root', 'Futures root'),
  parameter('rate', 'Interest rate'),
  parameter('target', 'Volatility target'),
  parameter('maxLeverage', 'Maximum exposure'),
  parameter('exposure.max', 'Maximum exposure'),
  parameter('leverage', 'Leverage'),
  parameter('leverageCap', 'Leverage cap'),
  parameter('decrement', 'Decrement'),
  parameter('percent', 'Decrement a year'),
  parameter('points', 'Points a year'),
  parameter('hedge.ratio', 'Hedge ratio'),
];

/** Those that a field can show and change in one definition. What is written otherwise is the editor's. */
export function commonKeysOf(written: WrittenDefinitions, position: number): CommonKey[] {
  const isMonthly = written.textAt(position, 'parameters.rebalance.every') === 'month';
  return COMMON_KEYS.filter(({ path, needs }) => {
    const parent = path.split('.').slice(0, -1).join('.');
    if (needs && !written.has(position, needs)) return false;
    if (parent === 'parameters.rebalance' && !isMonthly) return false;
    if (written.has(position, path)) return written.textAt(position, path) !== undefined;
    return !written.has(position, parent) || written.isMapping(position, parent);
  });
}
