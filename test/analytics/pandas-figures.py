"""Writes pandas-figures.json: simulated levels, and their statistics as pandas works them out.

    python3 test/analytics/pandas-figures.py > test/analytics/pandas-figures.json
"""
import json

import numpy as np
import pandas as pd

random = np.random.RandomState(7)
days = pd.bdate_range("2018-09-14", "2024-03-29")
market = random.normal(0.0003, 0.011, len(days))
own = 0.7 * market + random.normal(0.0001, 0.005, len(days))


def levels(returns, base):
    """Each series has holidays of its own."""
    series = pd.Series(base * np.cumprod(1 + returns), days).round(2)
    return series[(random.rand(len(days)) > 0.03) | (days == days[-1])]


index = levels(own, 1000)
benchmark = levels(market, 250)["2019-02-01":]
end = index.index[-1]


def since(series, date):
    """From the last level on or before a date."""
    earlier = series[:date]
    return series[earlier.index[-1]:] if len(earlier) else None


def performance(series, first, last):
    total = series.iloc[-1] / series.iloc[0] - 1
    is_year = first <= last - pd.DateOffset(years=1)
    annualised = (1 + total) ** (365.25 / (last - first).days) - 1 if is_year else np.nan
    volatility = series.pct_change().std() * np.sqrt(252)
    return {
        "return": total,
        "annualisedReturn": annualised,
        "volatility": volatility,
        "returnToRisk": annualised / volatility,
        "maximumDrawdown": (series / series.cummax() - 1).min(),
    }


def rounded(figures):
    return {name: None if np.isnan(value) else round(value, 12) for name, value in figures.items()}


def statistics(span):
    first, last = span.index[0], span.index[-1]
    figures = performance(span, first, last)
    other = since(benchmark[:last], first)
    comparison = None
    if other is not None:
        both = pd.concat({"own": span, "other": other}, axis=1).dropna().pct_change().dropna()
        comparison = performance(other, first, last)
        is_sample = len(both) > 1
        comparison = rounded(comparison | {
            "excessReturn": figures["return"] - comparison["return"],
            "trackingError": (both.own - both.other).std() * np.sqrt(252),
            "beta": both.own.cov(both.other) / both.other.var() if is_sample else np.nan,
            "correlation": both.own.corr(both.other) if is_sample else np.nan,
        })
    return {"from": f"{first:%F}", "to": f"{last:%F}", **rounded(figures), "benchmark": comparison}


def months(count):
    return end - pd.DateOffset(months=count)


starts = {
    "1d": index.index[-2], "1m": months(1), "3m": months(3), "6m": months(6),
    "ytd": pd.Timestamp(end.year - 1, 12, 31), "1y": months(12), "3y": months(36), "5y": months(60),
    "all": index.index[0],
}
years = [
    {"year": int(year), **statistics(since(index[:str(year)], max(index.index[0], pd.Timestamp(year - 1, 12, 31))))}
    for year in index.index.year.unique()
]
trough = (index / index.cummax()).idxmin()
peak = index[:trough].idxmax()
regained = index[trough:][lambda later: later >= index[peak]]


def listed(series):
    return " ".join(f"{date:%F},{level:.2f}" for date, level in series.items())


print(json.dumps({
    "pandas": pd.__version__,
    "index": listed(index),
    "benchmark": listed(benchmark),
    "periods": [{"period": name, **statistics(since(index, start))} for name, start in starts.items()],
    "years": years,
    "drawdown": {
        "peak": f"{peak:%F}",
        "trough": f"{trough:%F}",
        "recovery": f"{regained.index[0]:%F}" if len(regained) else None,
    },
}, indent=2))
