import type { CorporateAction } from '#facts';
import { plural, required } from '#values';

/** The warning about the dividends of a series, given oldest first, that a level leaves out. */
export function describeIgnoredDividends(
  series: string,
  dividends: readonly CorporateAction[],
): string {
  const first = required(dividends[0], 'a dividend').exDate;
  const last = required(dividends.at(-1), 'a dividend').exDate;
  const when = first === last ? `on ${first}` : `from ${first} to ${last}`;
  return (
    `${series} is read as an index level, which ignores its ${plural(dividends.length, 'dividend')} ${when}. ` +
    `For its total return, read a total return series, or a one-member gross divisor index of ${series}.`
  );
}
