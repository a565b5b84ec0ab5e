# An index in the manner of sp-defined-volatility.yaml, on futures that are rolled here from their
# contracts' prices. Indexdesk is not affiliated with or endorsed by S&P Dow Jones Indices.
#
# It will not give the published levels. The roll's days and weights are assumed, and it rebalances
# at the close, since an index that is calculated here has no TWAP.
#
# Load these from 2023-01-05, or put your own root and symbols in their place:
#   ES             an instruments row (symbol, root, expiry) for each E-mini S&P 500 contract, and
#                  the contracts' settlement prices, as closes
#   SPXW           quotes of the PM-settled S&P 500 options
#   UST1M…UST30Y   the US Treasury's par yield curve
#
# See futures.md and defined-volatility.md in docs/engines.
id: ES-3DAY
name: Equity futures with a three-day roll
engine: futures
base: { date: 2023-01-05, value: 1000 }
decimals: 8
parameters:
  root: ES
  roll: [0.6667, 0.3333]
  rollEndDays: 6
---
id: ES-DEFINED-35
name: Equity futures, 35% defined volatility
engine: defined-volatility
base: { date: 2023-01-06, value: 1000 }
# At up to five times leverage a real day can pass the usual limit of 25%.
publication: { maxMove: 60% }
parameters:
  underlying: index:ES-3DAY
  target: 35%
  leverageCap: 5
  decrement: 0%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { options: SPXW, curve: UST }
  rateCalendar: USGS
