import type { Close, Dispute } from '#market-data';
import type { Reader } from '#platform';
import { decimal, parseFraction, required, toPercent } from '#values';

const SECOND_CLOSES = `
  SELECT k.at - 1 AS at, c.value, s.name, s.settings ->> 'tolerance' AS tolerance
  FROM unnest($1::text[], $2::date[], $3::numeric[]) WITH ORDINALITY k(symbol, date, value, at)
    JOIN second_closes c ON (c.symbol, c.date) = (k.symbol, k.date) AND c.value <> k.value
    JOIN sources s ON s.id = c.source_id AND NOT s.paused
  ORDER BY k.at, s.name`;

interface Row {
  readonly at: number;
  readonly value: string;
  readonly name: string;
  readonly tolerance: string;
}

/** The closes that differ from a second source's by more than its tolerance, as a share of its close. */
export async function disputesOf(reader: Reader, closes: readonly Close[]): Promise<Dispute[]> {
  const rows = await reader.query<Row>(SECOND_CLOSES, [
    closes.map(({ symbol }) => symbol),
    closes.map(({ date }) => date),
    closes.map(({ value }) => value),
  ]);
  const disputes = new Map<number, Dispute>();
  for (const { at, value: secondValue, name, tolerance } of rows) {
    const { symbol, date, value } = required(closes[at], 'a compared close');
    const limit = required(parseFraction(tolerance), 'a tolerance');
    const gap = decimal(value).minus(secondValue).abs();
    if (gap.lte(limit.times(secondValue).abs())) continue;
    const cause =
      `${symbol} closed at ${value} on ${date}, but at ${secondValue} in the second source ${name}. ` +
      `They may differ by ${toPercent(limit)}`;
    disputes.set(at, { symbol, date, value, secondValue, cause });
  }
  return [...disputes.values()];
}
