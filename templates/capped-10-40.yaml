# The 30 largest companies under the UCITS 10/40 rule: no issuer is above 10%, and those above 5% have
# at most 40% together. No sector is above 30%. The caps hold on each determination day.
#
# Load instruments with a type, a sector and, for share classes, an issuer; and their closes, shares,
# float and corporate actions. See docs/selection.md.
id: CAPPED-10-40
name: Top 30, capped 10/40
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
    selection: { rankBy: floatMarketCap, count: 30 }
  weighting:
    scheme: market-cap
    cap: 10%
    largeCap: { above: 5%, total: 40% }
    groupCap: { by: sector, cap: 30% }
