# The Arch Indices VOI Core Absolute Income Index in its three return types, as its public rule book
# (version 1.0, September 2023) describes it. Indexdesk is not affiliated with or endorsed by Arch
# Indices or BITA. No data comes with this file: you need your own, and any licence that it calls for.
#
# Load, for the US-listed securities to be screened and the twelve bond ETFs:
#   instruments         with a type (common, preferred or adr), a currency and a country
#   closes              from 252 business days before the base date
#   volume and shares   from three months before it
#   corporate actions   with regular dividends from five years before it
#
# A US listing is a quote in US dollars on one of the exchanges under `where`, since an ADR's country is
# not the US. Add your vendor's codes to that list. With no exchange on record the currency decides, so
# give one to each dollar line of another market.
#
# The provider's optimiser is not published, so these weights and levels will not be the provider's.
# The rule book gives no figure for the yield goal or the withholding tax: 5% and 30% are assumed.
# See docs/engines/divisor.md.
id: VOI-PR
name: Arch Indices VOI Core Absolute Income (price return)
tickers: [VOIVWI]
engine: divisor
base: { date: 2023-09-25, value: 100 }
launchDate: 2023-09-25
governance: { noticeDays: 2, review: quarterly }
parameters:
  returnType: price
  determination: { every: month, months: [2, 5, 8, 11], day: first thursday }
  rebalance: { every: month, months: [2, 5, 8, 11], day: second thursday }
  universe:
    types: [common, preferred, adr]
    where:
      currency: [USD]
      exchange:
        ifMissing: pass
        in:
          [
            XNYS,
            XNAS,
            XNGS,
            XNMS,
            XNCM,
            XASE,
            ARCX,
            BATS,
            IEXG,
            NYSE,
            Nasdaq,
            AMEX,
            NYSE American,
            NYSE MKT,
            NYSE Arca,
            Cboe,
            Cboe BZX,
            New York Stock Exchange,
          ]
    minMarketCap: 2000000000
    minTradedValue: 200000
    minDividendYears: 5
    minYield: 3%
    include: [BND, BNDX, VCIT, VTEB, VMBS, VTIP, BIV, VGIT, VGLT, BLV, USHY, JAAA]
  weighting: { scheme: yield-variance, yieldGoal: 5%, floor: 0.1% }
---
id: VOI-GTR
name: Arch Indices VOI Core Absolute Income (gross total return)
engine: divisor
base: { date: 2023-09-25, value: 100 }
launchDate: 2023-09-25
governance: { noticeDays: 2, review: quarterly }
parameters:
  returnType: gross
  determination: { every: month, months: [2, 5, 8, 11], day: first thursday }
  rebalance: { every: month, months: [2, 5, 8, 11], day: second thursday }
  universe:
    types: [common, preferred, adr]
    where:
      currency: [USD]
      exchange:
        ifMissing: pass
        in:
          [
            XNYS,
            XNAS,
            XNGS,
            XNMS,
            XNCM,
            XASE,
            ARCX,
            BATS,
            IEXG,
            NYSE,
            Nasdaq,
            AMEX,
            NYSE American,
            NYSE MKT,
            NYSE Arca,
            Cboe,
            Cboe BZX,
            New York Stock Exchange,
          ]
    minMarketCap: 2000000000
    minTradedValue: 200000
    minDividendYears: 5
    minYield: 3%
    include: [BND, BNDX, VCIT, VTEB, VMBS, VTIP, BIV, VGIT, VGLT, BLV, USHY, JAAA]
  weighting: { scheme: yield-variance, yieldGoal: 5%, floor: 0.1% }
---
id: VOI-NTR
name: Arch Indices VOI Core Absolute Income (net total return)
engine: divisor
base: { date: 2023-09-25, value: 100 }
launchDate: 2023-09-25
governance: { noticeDays: 2, review: quarterly }
parameters:
  returnType: net
  withholding: { default: 30% }
  determination: { every: month, months: [2, 5, 8, 11], day: first thursday }
  rebalance: { every: month, months: [2, 5, 8, 11], day: second thursday }
  universe:
    types: [common, preferred, adr]
    where:
      currency: [USD]
      exchange:
        ifMissing: pass
        in:
          [
            XNYS,
            XNAS,
            XNGS,
            XNMS,
            XNCM,
            XASE,
            ARCX,
            BATS,
            IEXG,
            NYSE,
            Nasdaq,
            AMEX,
            NYSE American,
            NYSE MKT,
            NYSE Arca,
            Cboe,
            Cboe BZX,
            New York Stock Exchange,
          ]
    minMarketCap: 2000000000
    minTradedValue: 200000
    minDividendYears: 5
    minYield: 3%
    include: [BND, BNDX, VCIT, VTEB, VMBS, VTIP, BIV, VGIT, VGLT, BLV, USHY, JAAA]
  weighting: { scheme: yield-variance, yieldGoal: 5%, floor: 0.1% }
