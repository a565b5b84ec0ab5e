import { addMonths, secondsOf } from '../../format/dates.js';
import { relativeChange } from '../../format/decimals.js';

/** Oldest first. Statistics are for reading, never published, so they may use binary floats. */
type Levels = readonly { readonly date: string; readonly level: string }[];

const YEAR_SECONDS = 365.25 * 86_400;
const DAYS_A_YEAR = 252;

export const RANGES = { '1m': '1M', '3m': '3M', ytd: 'YTD', '1y': '1Y', '5y': '5Y', all: 'All' };
const MONTHS: Record<string, number> = { '1m': 1, '3m': 3, '1y': 12, '5y': 60 };

/** Where a range starts: the last level on or before its first day, or -1 if history is too short. */
function startOf(levels: Levels, range: string): number {
  const last = levels.at(-1)?.date;
  const months = MONTHS[range];
  if (!last || (range !== 'ytd' && !months)) return 0;
  const from = months ? addMonths(last, -months) : `${Number(last.slice(0, 4)) - 1}-12-31`;
  return levels.findLastIndex(({ date }) => date <= from);
}

export function within<Level extends Levels[number]>(
  levels: readonly Level[],
  range: string,
): Level[] {
  return levels.slice(Math.max(0, startOf(levels, range)));
}

/** There is none over a range that is longer than the history. */
export function returnOver(levels: Levels, range: string): string | undefined {
  const first = levels[startOf(levels, range)];
  const last = levels.at(-1);
  return first && last && relativeChange(first.level, last.level);
}

/** Only over a year or more, since a short run compounded to a year misleads. */
export function annualReturn(levels: Levels): number | undefined {
  const first = levels[0];
  const last = levels.at(-1);
  if (!first || !last || first.date > addMonths(last.date, -12) || Number(first.level) <= 0)
    return undefined;
  const years = (secondsOf(last.date) - secondsOf(first.date)) / YEAR_SECONDS;
  const rate = (Number(last.level) / Number(first.level)) ** (1 / years) - 1;
  return Number.isFinite(rate) ? rate : undefined;
}

/** The sample deviation of daily returns, over a year of 252 days. */
export function volatility(levels: Levels): number | undefined {
  const returns = levels
    .slice(1)
    .map(({ level }, at) => Number(level) / Number(levels[at]?.level) - 1)
    .filter(Number.isFinite);
  if (returns.length < 2) return undefined;
  const mean = returns.reduce((sum, each) => sum + each, 0) / returns.length;
  const squares = returns.reduce((sum, each) => sum + (each - mean) ** 2, 0);
  return Math.sqrt((squares / (returns.length - 1)) * DAYS_A_YEAR);
}

/** Each day's fall from the highest level before it. */
export function drawdowns(levels: Levels): number[] {
  let peak = 0;
  return levels.map(({ level }) => {
    peak = Math.max(peak, Number(level));
    return peak === 0 ? 0 : Number(level) / peak - 1;
  });
}
