# The four PMV Downside Defender indices, as their public rule book (version 1.1, March 2024)
# describes them. Indexdesk is not affiliated with or endorsed by PMV Capital Advisers or Index One,
# whose names these are. No data comes with this file: you need your own, and any licence that it
# calls for.
#
# The sponsor's weighting is not public. Each index needs its own rebalance files, one for the base
# date and one for each month, and its components' unadjusted closes, dividends and splits. The
# participation rates differ only in those weights.
#
# See docs/engines/weighted-return.md.
id: DEFENDER
name: PMV Downside Defender Index
engine: weighted-return
base: { date: 2007-04-02, value: 1000 }
launchDate: 2024-02-29
decimals: 18
corrections: { thresholdBps: 1 }
parameters:
  rebalance: { every: month, day: first business day }
---
id: DEFENDER-50
name: PMV Downside Defender Index - 50% Participation
engine: weighted-return
base: { date: 2007-04-02, value: 1000 }
launchDate: 2024-03-04
decimals: 18
corrections: { thresholdBps: 1 }
parameters:
  rebalance: { every: month, day: first business day }
---
id: DEFENDER-150
name: PMV Downside Defender Index - 150% Participation
engine: weighted-return
base: { date: 2010-02-01, value: 1000 }
launchDate: 2024-03-04
decimals: 18
corrections: { thresholdBps: 1 }
parameters:
  rebalance: { every: month, day: first business day }
---
id: DEFENDER-200
name: PMV Downside Defender Index - 200% Participation
engine: weighted-return
base: { date: 2010-02-01, value: 1000 }
launchDate: 2024-03-04
decimals: 18
corrections: { thresholdBps: 1 }
parameters:
  rebalance: { every: month, day: first business day }
