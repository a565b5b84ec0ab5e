# An index that holds one share of each member, so that a split moves the divisor. It has no
# schedule: members change at the close of each rebalance file's date, with the committee's approval.
#
# Load a rebalance file (index, date, symbol) dated on the base date, and the members' closes and
# corporate actions. See docs/engines/divisor.md.
id: PRICE-WEIGHTED
name: Price weighted
engine: divisor
base: { date: 2024-01-02, value: 1000 }
parameters:
  returnType: price
  weighting: { scheme: price }
