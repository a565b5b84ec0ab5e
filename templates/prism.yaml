# The S&P PRISM Index, as its public rule book (March 2019) describes it, in a chain of three:
# equities in excess of cash, the reference basket, and risk control on the basket.
# Indexdesk is not affiliated with or endorsed by S&P Dow Jones Indices, whose name and tickers
# these are. No data comes with this file: you need your own, and any licence that it calls for.
#
# The rule book does not give the decay factors, so 0.94 and 0.97 are assumed. So are the base
# dates of the first two indices, which are early enough for the look-backs of the third.
#
# Load these from 1989-06-01, or put your own symbols in their place:
#   SP500TR         closes of the S&P 500 total return index
#   NOTE-FUTURES    closes of a 10-year Treasury note futures excess return index
#   COMMODITIES     closes of a broad commodity excess return index
#   LIBOR3M         three-month dollar LIBOR, in percent, through 2023-06-29
#   TERM-SOFR3M     its successor from 2023-06-30. The rule book predates it, so the change is ours
#   UST10Y, UST3M   Treasury yields, in percent
#   FORWARD-PE      the S&P 500's one-year forward price-earnings ratio. If it is monthly, give it
#                   an instruments row with maxStaleDays 30 and frequency monthly
#
# The rule book uses a component's prior value if it is not published, hence carryAtCutOff.
# See excess-return.md, prism-basket.md and risk-control.md in docs/engines.
id: PRISM-EQUITY
name: US equities, excess return
engine: excess-return
base: { date: 1989-06-01, value: 1000 }
launchDate: 2018-02-12
decimals: 8
publication: { carryAtCutOff: true }
parameters:
  underlying: SP500TR
  rate: LIBOR3M
  rateCalendar: XLON
changes:
  - { from: 2023-07-03, parameters: { rate: TERM-SOFR3M, rateCalendar: USGS, spread: 0.26161% } }
---
id: PRISM-BASKET
name: Inverse risk weighted reference basket
engine: prism-basket
base: { date: 1990-05-01, value: 1000 }
launchDate: 2018-02-12
decimals: 8
publication: { carryAtCutOff: true }
parameters:
  equity: index:PRISM-EQUITY
  bond: NOTE-FUTURES
  commodity: COMMODITIES
  longYield: UST10Y
  shortYield: UST3M
  rateCalendar: USGS
  forwardPE: FORWARD-PE
  historyStart: 1989-06-01
---
id: PRISM
name: S&P PRISM Index (USD)
tickers: [SPPRISME, .SPPRISME]
engine: risk-control
base: { date: 1990-08-16, value: 1000 }
launchDate: 2018-02-12
publication: { carryAtCutOff: true }
parameters:
  underlying: index:PRISM-BASKET
  target: 5.5%
  maxLeverage: 100%
  shortLambda: 0.94
  longLambda: 0.97
