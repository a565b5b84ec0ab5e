# A family in the manner of the Bloomberg Versa Indices, as their public rule book (March 2025)
# describes them: volatility-targeted sleeves, a basket of the sleeves, and a volatility target on
# the basket. The rule book gives no parameter values, so every value here is illustrative.
# Nor does it give a launch date, so the day of its first publication is assumed.
# Indexdesk is not affiliated with or endorsed by Bloomberg. No data comes with this file: you need
# your own, and any licence that it calls for.
#
# Load these from 2006-01-03, or put your own symbols in their place:
#   SP500TR, GLD, SPGSCI   closes of an equity total return index, of gold and of a commodity index
#   IEF-TR, TLT-TR         closes, highs and lows of medium and long Treasuries, as total returns.
#                          Funding is charged, so a fund's prices without its dividends will not do
#   UST10Y, UST2Y          Treasury yields, in percent
#   DFF                    the federal funds rate, in percent
#
# The rates and yields are not awaited on the bond market's holidays, such as Columbus Day. If your
# Treasury indices are not published then either, give them the calendar USGS in an instruments file.
#
# See volatility-target.md, dynamic-treasury.md, multi-asset-basket.md and cash.md in docs/engines.
id: VERSA-CASH
name: Overnight cash
engine: cash
base: { date: 2007-01-03, value: 100 }
launchDate: 2025-03-21
decimals: 8
parameters:
  rate: DFF
  rateCalendar: USGS
---
id: VERSA-EQUITY
name: Equity sleeve, 10% volatility target
engine: volatility-target
base: { date: 2007-01-03, value: 100 }
launchDate: 2025-03-21
decimals: 8
parameters:
  underlying: SP500TR
  target: 10%
  exposure: { max: 200%, threshold: { absolute: 5% } }
  volatility: { type: ewma, shortLambda: 0.94, longLambda: 0.97, initial: 15% }
  cash: { type: financed, series: index:VERSA-CASH }
  transactionCost: 0.01%
---
id: VERSA-GOLD
name: Gold sleeve, 10% volatility target
engine: volatility-target
base: { date: 2007-01-03, value: 100 }
launchDate: 2025-03-21
decimals: 8
parameters:
  underlying: GLD
  target: 10%
  exposure: { max: 150%, threshold: { absolute: 5% } }
  volatility: { type: ewma, shortLambda: 0.94, longLambda: 0.97, initial: 18% }
  cash: { type: financed, series: index:VERSA-CASH }
  transactionCost: 0.02%
---
id: VERSA-COMMODITY
name: Commodity sleeve, 10% volatility target
engine: volatility-target
base: { date: 2007-01-03, value: 100 }
launchDate: 2025-03-21
decimals: 8
parameters:
  underlying: SPGSCI
  target: 10%
  exposure: { max: 150%, threshold: { absolute: 5% } }
  volatility: { type: ewma, shortLambda: 0.94, longLambda: 0.97, initial: 25% }
  transactionCost: 0.03%
---
id: VERSA-TREASURY
name: Dynamic treasury sleeve
engine: dynamic-treasury
base: { date: 2007-01-03, value: 100 }
launchDate: 2025-03-21
decimals: 8
parameters:
  constituents:
    - { series: IEF-TR, target: 5%, maxWeight: 150%, transactionCost: 0.01% }
    - { series: TLT-TR, target: 3%, maxWeight: 50%, transactionCost: 0.02%, exposureFloor: 0 }
  fundingRate: DFF
  rateCalendar: USGS
  direction:
    longYield: UST10Y
    shortYield: UST2Y
    signals:
      - { type: yield-momentum, days: 20, lookback: 10, sigmaWindow: 60 }
      - { type: curve-momentum, days: 20, lookback: 10, sigmaWindow: 60 }
---
id: VERSA-BASKET
name: Multi-asset basket
engine: multi-asset-basket
base: { date: 2007-02-01, value: 100 }
launchDate: 2025-03-21
decimals: 8
publication:
  fixings:
    - { name: London close, time: '16:30', timeZone: Europe/London }
    - { name: New York afternoon, time: '15:00', timeZone: America/New_York }
parameters:
  rebalance: { every: month, day: first business day }
  determinationLag: 1
  constituents:
    - { series: index:VERSA-EQUITY, weight: 40%, funded: false }
    - { series: index:VERSA-TREASURY, weight: 30%, funded: false }
    - { series: index:VERSA-GOLD, weight: 15%, funded: false, weighting: signal }
    - series: index:VERSA-COMMODITY
      weight: 15%
      funded: false
      weighting: signal
      rebalanceLength: 3
---
id: VERSA
name: Multi-asset basket, 6% volatility target
engine: volatility-target
base: { date: 2007-03-01, value: 1000 }
launchDate: 2025-03-21
parameters:
  underlying: index:VERSA-BASKET
  target: 6%
  exposure: { max: 200% }
  volatility: { type: ewma, shortLambda: 0.94, longLambda: 0.97, initial: 6% }
  deduction: { rate: 0.5%, dayCount: 360 }
