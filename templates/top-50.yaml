# The 50 largest companies by float-adjusted market capitalisation, reviewed each quarter. A buffer
# keeps turnover low: a newcomer enters at rank 40, and a member stays until it falls below rank 60.
#
# Load instruments with a type, and their closes, shares, float and corporate actions.
# See docs/selection.md.
id: TOP50
name: Top 50
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  determination:
    { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding, offset: -5 }
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding }
  universe:
    types: [common]
    minHistoryDays: 0
    selection: { rankBy: floatMarketCap, count: 50, buffer: { enter: 40, stay: 60 } }
  weighting: { scheme: market-cap }
