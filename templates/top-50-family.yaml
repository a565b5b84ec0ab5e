# The 50 largest companies in price, gross and net return, in dollars and euros: one definition that
# makes six indices with the same members. It is reviewed each quarter, with a buffer against turnover.
#
# Load instruments rows with a type and a country, a year of closes before the base date, shares,
# float, corporate actions and EURUSD. See docs/families.md.
id: TOP50
name: Top 50
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  determination: { every: month, months: [3, 6, 9, 12], day: third friday, offset: -5 }
  rebalance: { every: month, months: [3, 6, 9, 12], day: third friday }
  universe:
    types: [common]
    selection: { rankBy: floatMarketCap, count: 50, buffer: { enter: 40, stay: 60 } }
  weighting: { scheme: market-cap }
variants:
  - { id: TOP50-GTR, name: Top 50 gross return, parameters: &gross { returnType: gross } }
  - id: TOP50-NTR
    name: Top 50 net return
    parameters: &net { returnType: net, withholding: { default: 30% } }
  - { id: TOP50-EUR, name: Top 50 in euros, currency: EUR }
  - { id: TOP50-GTR-EUR, name: Top 50 gross return in euros, currency: EUR, parameters: *gross }
  - { id: TOP50-NTR-EUR, name: Top 50 net return in euros, currency: EUR, parameters: *net }
