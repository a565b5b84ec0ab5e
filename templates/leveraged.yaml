# Twice an index's daily return, and the inverse of it.
#
# Load these from the base date, or put your own symbols in their place:
#   EQUITY-TR   closes of a total return index
#   SOFR        an overnight rate, in percent
#
# See docs/engines/leveraged.md.
id: LONG-2X
name: Daily leveraged 2x
engine: leveraged
base: { date: 2024-01-02, value: 1000 }
# Twice a real day can pass the usual limit of 25%.
publication: { maxMove: 50% }
parameters:
  underlying: EQUITY-TR
  leverage: 2
  rate: SOFR
  rateCalendar: USGS
  spread: 0.4%
---
id: SHORT-1X
name: Daily inverse
engine: leveraged
base: { date: 2024-01-02, value: 1000 }
parameters:
  underlying: EQUITY-TR
  leverage: -1
  rate: SOFR
  rateCalendar: USGS
