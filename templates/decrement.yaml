# A total return index less a fixed yearly charge: 5% of the level, or 50 index points.
#
# Load closes of EQUITY-TR from the base date, or name another symbol or index:ID.
# See docs/engines/decrement.md.
id: DECREMENT-5PC
name: 5% decrement
engine: decrement
base: { date: 2024-01-02, value: 1000 }
parameters:
  underlying: EQUITY-TR
  percent: 5%
---
id: DECREMENT-50PT
name: 50 point decrement
engine: decrement
base: { date: 2024-01-02, value: 1000 }
parameters:
  underlying: EQUITY-TR
  points: 50
