# An index that resets its members to equal weights at the close of each quarter's third Friday.
#
# Load a rebalance file (index, date, symbol) dated on the base date, and the members' closes and
# corporate actions. See docs/engines/divisor.md.
id: EQUAL
name: Equal weight
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding }
  weighting: { scheme: equal }
