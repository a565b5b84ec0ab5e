# A dollar index in euros, without and with a hedge that is renewed at each month's end.
#
# Load these from the base date, or put your own symbols in their place:
#   EQUITY-TR   closes of an index in dollars
#   EURUSD      dollars for one euro
#   EURUSD1M    the one-month outright forward, quoted the same way
#
# If the rates are the ECB's, give them instruments rows with the calendar TARGET.
# See docs/engines/currency.md.
id: EQUITY-EUR
name: Equities in euros
engine: currency
base: { date: 2024-01-31, value: 1000 }
currency: EUR
parameters:
  underlying: EQUITY-TR
  underlyingCurrency: USD
---
id: EQUITY-EUR-HEDGED
name: Equities hedged to euros
engine: currency
base: { date: 2024-01-31, value: 1000 }
currency: EUR
parameters:
  underlying: EQUITY-TR
  underlyingCurrency: USD
  hedge: { forward: EURUSD1M, ratio: 100%, lag: 1 }
