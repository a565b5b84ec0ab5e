# The 30 companies with the lowest volatility over a year, each weighted by the inverse of its
# volatility, and reviewed each quarter.
#
# Load instruments with a type, and their closes and corporate actions from 252 business days before
# the base date. See docs/selection.md.
id: LOW-VOLATILITY
name: Low volatility
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  determination:
    { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding, offset: -5 }
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding }
  universe:
    types: [common]
    selection: { rankBy: volatility, order: ascending, count: 30, buffer: { enter: 20, stay: 45 } }
  weighting: { scheme: inverse-volatility }
