"""The benchmark's equal-weight index with pandas, in binary floats. It prints each day's level."""
import pandas

closes = pandas.read_csv("data/prices.csv").set_index(["date", "symbol"])["close"].unstack()
months = closes.index.str[:7]
# Each day is measured from the last month's first day that lies before it.
starts = closes.groupby(months).transform("first").shift().fillna(closes)
since_start = (closes / starts).mean(axis=1)
month_growth = since_start.where(~months.duplicated(), 1.0)
levels = 1000 * month_growth.cumprod().shift(fill_value=1.0) * since_start
print(levels.to_csv(header=False, float_format="%.8f"), end="")
