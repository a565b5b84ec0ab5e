import { countWhile, instantToText, sum } from '#values';
import { priceOfTick } from '../strategy/ticks.js';
import type { Today } from './parameters.js';
import { gapOf, type Reading } from './reading.js';
import { newYorkAt, twapWindow } from './windows.js';

/** `Underlying^twap`. A close is carried like any other; a TWAP never is. */
export function rebalancePrice(day: Today, series: string): Reading {
  const source = day.parameters.rebalancePrice;
  const value =
    source === 'close' ? day.series.level(series) : day.series.exactLevel(series, source);
  if (value) return { value, terms: { source } };
  return twapOfTicks(day, day.series.instrument(series).symbolOn(day.date));
}

/** The mean of the day's last tick strictly before each mark. */
function twapOfTicks(day: Today, symbol: string): Reading {
  const missing = (reason: string) => gapOf(day, { symbol, field: 'twap' }, 'TWAP', reason);
  const { label, start, end, marks } = twapWindow(day.calendar, day.date);
  const ticks = day.facts.ticks(symbol, newYorkAt(day.date, '00:00'), end);
  if ((ticks.at(-1)?.time ?? -Infinity) < start) {
    return missing(`no twap value, and no tick from ${label} New York time`);
  }
  const minutes = [];
  for (const mark of marks) {
    const tick = ticks[countWhile(ticks.length, (at) => (ticks[at]?.time ?? end) < mark.time) - 1];
    if (!tick) return missing(`no twap value, and no tick before ${mark.label} New York time`);
    day.journal.ticks.add(tick);
    minutes.push({
      mark: mark.label,
      tickTime: instantToText(tick.time),
      price: priceOfTick(tick),
    });
  }
  const value = sum(minutes.map(({ price }) => price)).div(minutes.length);
  return { value, terms: { source: 'ticks', minutes } };
}
