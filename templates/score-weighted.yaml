# The 25 companies with the best score of your own, outside one sector, each weighted by that score.
#
# Load instruments with a type and a sector, their closes and corporate actions, and the scores as
# attributes (date, symbol, attribute, value). See docs/selection.md.
id: SCORE
name: Score weighted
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
    where: { sector: { not: [Energy] }, score: { min: 40 } }
    selection: { rankBy: 'attribute:score', count: 25 }
  weighting: { scheme: attribute, by: score }
