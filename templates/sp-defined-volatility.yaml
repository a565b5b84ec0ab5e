# The eight S&P Defined Volatility indices, as their public rule book (April 2024) describes them.
# Indexdesk is not affiliated with or endorsed by S&P Dow Jones Indices, whose names and tickers
# these are. No data comes with this file: you need your own, and any licence that it calls for.
#
# Load these from 2005-10-28, or put your own symbols in their place:
#   FUTURES        the S&P 500 Futures Excess Return Index, through 2022-05-20: closes, and from
#                  2015-01-02 ticks or twap values. For 2016-09-30, enter that day's close as its twap.
#   FUTURES-3DAY   the S&P 500 Futures Index (3-Day Roll), from 2022-05-20: closes, and ticks or twap values
#   VOLATILITY     the S&P 500's one-week implied volatility, in percent, on each rebalance day of
#                  2005 to 2014. The rule book names the options that it uses only from 2014-12-31
#   SPXW           quotes of the PM-settled S&P 500 options, from 2015-01-02
#   UST1M…UST30Y   the US Treasury's par yield curve, from 2014-12-31
#
# At up to five times leverage a real day can pass the usual 25%, hence publication.maxMove.
# See docs/engines/defined-volatility.md.
id: SPXFV25E
name: S&P 500 Futures 25% Defined Volatility Index (USD) ER
tickers: [SPXFV25E, .SPXFV25E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 25%
  leverageCap: 4
  decrement: 0%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFV30E
name: S&P 500 Futures 30% Defined Volatility Index (USD) ER
tickers: [SPXFV30E, .SPXFV30E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 30%
  leverageCap: 5
  decrement: 0%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFV35E
name: S&P 500 Futures 35% Defined Volatility Index (USD) ER
tickers: [SPXFV35E, .SPXFV35E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 35%
  leverageCap: 5
  decrement: 0%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFD25E
name: S&P 500 Futures 25% Defined Volatility 3% Decrement Index (USD) ER
tickers: [SPXFD25E, .SPXFD25E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 25%
  leverageCap: 4
  decrement: 3%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFD30E
name: S&P 500 Futures 30% Defined Volatility 3% Decrement Index (USD) ER
tickers: [SPXFD30E, .SPXFD30E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 30%
  leverageCap: 5
  decrement: 3%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFD35E
name: S&P 500 Futures 35% Defined Volatility 3% Decrement Index (USD) ER
tickers: [SPXFD35E, .SPXFD35E]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2022-06-24
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 35%
  leverageCap: 5
  decrement: 3%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFD355
name: S&P 500 Futures 35% Defined Volatility 5% Decrement Index (USD) ER
tickers: [SPXFD355, .SPXFD355]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2024-03-28
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 35%
  leverageCap: 5
  decrement: 5%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
---
id: SPXFD356
name: S&P 500 Futures 35% Defined Volatility 6% Decrement Index (USD) ER
tickers: [SPXFD356, .SPXFD356]
engine: defined-volatility
firstValueDate: 2005-10-28
base: { date: 2014-12-31, value: 1000 }
launchDate: 2024-04-26
publication: { maxMove: 60% }
parameters:
  underlying: FUTURES
  target: 35%
  leverageCap: 5
  decrement: 6%
  floor: 25%
  rebalance: { every: week, day: friday, roll: preceding }
  rebalancePrice: close
  impliedVolatility: { series: VOLATILITY }
  rateCalendar: USGS
changes:
  - { from: 2014-12-31, parameters: { impliedVolatility: { options: SPXW, curve: UST } } }
  - { from: 2015-01-02, parameters: { rebalancePrice: twap } }
  - { from: 2022-05-20, parameters: { underlying: FUTURES-3DAY } }
