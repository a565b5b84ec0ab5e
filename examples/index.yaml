id: EXAMPLE
name: Five simulated companies, equally weighted
description: An example on simulated data. Dividends are reinvested, and the weights are reset each quarter.
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: gross
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday, roll: preceding }
  weighting: { scheme: equal }
