# The nearest futures contract, rolled over three closes, in excess return and total return.
#
# Load these from the base date, or put your own root and symbols in their place:
#   an instruments row for each contract (symbol, root, expiry), with the root ES
#   the contracts' settlement prices, as closes
#   SOFR, in percent, for the total return
#
# See docs/engines/futures.md.
id: FUTURES-ER
name: Rolling futures, excess return
engine: futures
base: { date: 2024-01-02, value: 1000 }
parameters:
  root: ES
  roll: [0.6667, 0.3333]
  rollEndDays: 6
---
id: FUTURES-TR
name: Rolling futures, total return
engine: futures
base: { date: 2024-01-02, value: 1000 }
parameters:
  root: ES
  roll: [0.6667, 0.3333]
  rollEndDays: 6
  rate: SOFR
  rateCalendar: USGS
