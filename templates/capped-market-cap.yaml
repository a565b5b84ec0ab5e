# An index weighted by float-adjusted market capitalisation, with no issuer above 10%. It is reviewed
# each quarter: index shares are fixed on the second Friday and take effect on the third.
#
# Load a rebalance file (index, date, symbol) with at least ten issuers, dated on the base date, and
# the members' closes, shares, float and corporate actions. See docs/engines/divisor.md.
id: CAPPED
name: Capped market capitalisation
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  determination: { every: month, months: [3, 6, 9, 12], day: second friday, roll: preceding }
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding }
  weighting: { scheme: market-cap, cap: 10% }
