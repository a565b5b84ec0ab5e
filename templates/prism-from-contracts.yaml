# The chain of prism.yaml, with its Treasury note futures rolled here from their contracts' prices.
# Indexdesk is not affiliated with or endorsed by S&P Dow Jones Indices.
#
# The roll is assumed: it takes one close, 17 business days before the last trading day, which is
# before the delivery month begins. So are the decay factors, and SOFR as the cost of the equities.
#
# Load these from 2019-01-02, or put your own root and symbols in their place:
#   TY              an instruments row (symbol, root, expiry) for each 10-year note contract, and
#                   the contracts' settlement prices, as decimal closes
#   SP500TR         closes of the S&P 500 total return index
#   COMMODITIES     closes of a broad commodity excess return index
#   SOFR            in percent
#   UST10Y, UST3M   Treasury yields, in percent
#   FORWARD-PE      the S&P 500's one-year forward price-earnings ratio. If it is monthly, give it
#                   an instruments row with maxStaleDays 30 and frequency monthly
#
# See futures.md, excess-return.md, prism-basket.md and risk-control.md in docs/engines.
id: ROLLED-NOTES
name: 10-year Treasury note futures, excess return
engine: futures
base: { date: 2019-01-02, value: 1000 }
decimals: 8
parameters:
  root: TY
  roll: [100%]
  rollEndDays: 17
---
id: ROLLED-PRISM-EQUITY
name: US equities, excess return
engine: excess-return
base: { date: 2019-01-02, value: 1000 }
decimals: 8
parameters:
  underlying: SP500TR
  rate: SOFR
  rateCalendar: USGS
---
id: ROLLED-PRISM-BASKET
name: Inverse risk weighted reference basket
engine: prism-basket
base: { date: 2020-01-02, value: 1000 }
decimals: 8
parameters:
  equity: index:ROLLED-PRISM-EQUITY
  bond: index:ROLLED-NOTES
  commodity: COMMODITIES
  longYield: UST10Y
  shortYield: UST3M
  rateCalendar: USGS
  forwardPE: FORWARD-PE
  historyStart: 2019-01-02
---
id: ROLLED-PRISM
name: Reference basket, 5.5% risk control
engine: risk-control
base: { date: 2020-05-01, value: 1000 }
parameters:
  underlying: index:ROLLED-PRISM-BASKET
  target: 5.5%
  maxLeverage: 100%
  shortLambda: 0.94
  longLambda: 0.97
