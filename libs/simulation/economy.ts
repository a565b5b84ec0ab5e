import { Calendars } from '#calendars';
import { type CalendarDate, dateOf, lazy, required } from '#values';
import { Random } from './random.js';

// Every path starts on one fixed day, so a day's values never depend on which days are asked for.
// They are binary floats, which become exact when they are rounded into a file.

export const DAYS_A_YEAR = 252;
const ROOT_DAY = Math.sqrt(1 / DAYS_A_YEAR);

export const calendar = lazy(() => new Calendars().get('XNYS'));
export const FIRST_DAY = dateOf(2000, 1, 3);

/** What all assets share on one day. */
export interface EconomyDay {
  readonly date: CalendarDate;
  /** Of equities, a year. */
  readonly volatility: number;
  readonly equityReturn: number;
  /** In percent, like the slope from the short end up to it. */
  readonly longYield: number;
  readonly yieldChange: number;
  readonly slope: number;
  readonly forwardPE: number;
}

/** Every business day from the first to the end of the calendar. */
export const economy = lazy((): readonly EconomyDay[] => {
  const random = new Random('economy');
  let stress = 0;
  let longYield = 4;
  let slope = 0.8;
  let valuation = 0;
  return calendar()
    .businessDays(FIRST_DAY, calendar().lastDate)
    .map((date) => {
      const shock = random.normal();
      const equityReturn = 0.14 * Math.exp(stress) * ROOT_DAY * shock;
      // Volatility clusters, and rises when prices fall.
      stress = 0.98 * stress + 0.045 * (random.normal() - shock);
      const yieldChange = (4 - longYield) / 400 + 0.8 * ROOT_DAY * random.normal();
      longYield += yieldChange;
      slope += (0.8 - slope) / 400 + 0.7 * ROOT_DAY * random.normal();
      valuation = 0.996 * valuation + equityReturn;
      const volatility = 0.14 * Math.exp(stress);
      const forwardPE = 18 * Math.exp(valuation);
      return { date, volatility, equityReturn, longYield, yieldChange, slope, forwardPE };
    });
});

/** The entry of a business day in a list that runs alongside `economy`. */
export function entryOn<T>(path: readonly T[], date: CalendarDate): T {
  return required(path[calendar().countBetween(FIRST_DAY, date)], `a simulated ${date}`);
}

/** In percent. */
export function yieldOf({ longYield, slope }: EconomyDay, years: number): number {
  return Math.max(0.05, longYield - slope * Math.exp(-years / 3));
}

/** Options cost a little more than the volatility that follows. */
export function impliedVolatilityOf({ volatility }: EconomyDay): number {
  return volatility * 1.1;
}
