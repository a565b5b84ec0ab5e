import { required } from '#values';

/** A state keeps at least this many past days of its own figures, so that a lag can be lengthened. */
export const MAX_LENGTHENED_LAG_DAYS = 10;

/** Puts today's figure in front of the earlier ones, and forgets those that no lag can reach. */
export function remember<T>(earlier: readonly T[], today: T, lag: number): T[] {
  return [today, ...earlier.slice(0, Math.max(lag, MAX_LENGTHENED_LAG_DAYS))];
}

/** The figure of `lag` days before the newest. The first of all stands for the days before it. */
export function lagged<T>(figures: readonly T[], lag: number): T {
  return required(figures[Math.min(lag, figures.length - 1)], 'a remembered figure');
}

export function refuseLongerLag(name: string, before: number, after: number): string | undefined {
  const limit = Math.max(before, MAX_LENGTHENED_LAG_DAYS);
  if (after <= limit) return undefined;
  return `${name} cannot grow past ${limit} business days, since older figures are not kept`;
}
