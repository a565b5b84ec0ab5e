import type { Reader } from '#platform';
import { addDays, type CalendarDate } from '#values';
import { ACTIONS, INSTRUMENTS, REBALANCE_FILES } from '../tables/tables.js';
import { plain } from './identities.js';

/** Reading the members of every file ever stored would be slow, and a member soon has prices. */
const RECENT_FILE_DAYS = 366;

// A symbol that differs from a known one only in case or punctuation has a warning of its own.
const UNKNOWN = `
  SELECT unnest($2::text[]) AS symbol
  EXCEPT SELECT t.symbol FROM instruments t WHERE t.symbol = ANY($2) AND ${INSTRUMENTS.isInForce}
  EXCEPT SELECT t.other_symbol FROM corporate_actions t
    WHERE t.other_symbol = ANY($2) AND ${ACTIONS.isInForce}
  EXCEPT SELECT given FROM unnest($2::text[]) AS given
    JOIN series s ON ${plain('s.symbol')} = ${plain('given')} WHERE s.batch < $1`;

const NOT_MEMBERS = `
  SELECT unnest($2::text[]) AS symbol
  EXCEPT SELECT member ->> 'symbol' FROM rebalance_files t, json_array_elements(t.members) AS member
    WHERE t.date >= $3 AND ${REBALANCE_FILES.isInForce}
  ORDER BY symbol`;

/**
 * Those of the symbols that had no values before a batch, and that no instruments row, recent
 * rebalance file or other symbol's action names. `date` is the earliest day in question.
 */
export async function unknownAmong(
  reader: Reader,
  batch: number,
  symbols: readonly string[],
  date: CalendarDate,
): Promise<string[]> {
  const select = async (sql: string, ...values: unknown[]) =>
    (await reader.query<{ symbol: string }>(sql, [batch, ...values])).map(({ symbol }) => symbol);
  const undescribed = await select(UNKNOWN, symbols);
  if (undescribed.length === 0) return [];
  return select(NOT_MEMBERS, undescribed, addDays(date, -RECENT_FILE_DAYS));
}
