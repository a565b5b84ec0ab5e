# Overnight rates, compounded on their own calendars as the New York Fed and the ECB compound them.
#
# Load SOFR and ESTR, in percent, each dated on the day that its loans start. For an index that
# compounds its published level, as SIX's SARON index does, add carry: rounded.
# See docs/engines/cash.md.
id: SOFR-COMPOUNDED
name: Compounded SOFR
engine: cash
base: { date: 2018-04-02, value: 1 }
decimals: 8
calendar: USGS
parameters:
  rate: SOFR
---
id: ESTR-COMPOUNDED
name: Compounded euro short-term rate
engine: cash
base: { date: 2019-10-01, value: 100 }
decimals: 8
currency: EUR
calendar: TARGET
parameters:
  rate: ESTR
