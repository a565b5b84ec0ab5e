# An index held at 10% volatility, measured over 20 and 40 days. What is not invested earns interest.
#
# Load EQUITY-TR from 42 business days before the base date, and SOFR, in percent, from the base
# date. See docs/engines/risk-control.md.
id: RISK-CONTROL-10
name: Average daily risk control 10%
engine: risk-control
base: { date: 2024-01-02, value: 1000 }
parameters:
  underlying: EQUITY-TR
  target: 10%
  maxLeverage: 100%
  windows: [20, 40]
  lag: 2
  rate: SOFR
  rateCalendar: USGS
