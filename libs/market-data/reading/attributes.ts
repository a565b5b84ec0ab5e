import type { Attribute, FactRequest } from '#facts';
import type { Reader } from '#platform';
import { ATTRIBUTES } from '../tables/tables.js';
import type { Snapshot, SymbolFacts } from './snapshot.js';

const LAST_BEFORE = `SELECT t.date FROM attributes t
  WHERE t.symbol = s.symbol AND t.attribute = a.attribute AND t.date <= $4 AND ${ATTRIBUTES.isInForce}
  ORDER BY t.date DESC LIMIT 1`;

const IN_FORCE = `
  SELECT ${ATTRIBUTES.record} AS record
  FROM unnest($2::text[]) s(symbol) CROSS JOIN unnest($3::text[]) a(attribute)
    CROSS JOIN LATERAL (
      SELECT CASE WHEN s.symbol = ANY($6) THEN '-infinity' ELSE coalesce((${LAST_BEFORE}), $4) END AS date
      OFFSET 0) since
    JOIN attributes t ON t.symbol = s.symbol AND t.attribute = a.attribute
      AND t.date >= since.date AND t.date <= $5
  WHERE ${ATTRIBUTES.isInForce} ORDER BY t.symbol, t.attribute, t.date`;

/** The values in force on any day of the request's span. */
export async function readAttributes(
  reader: Reader,
  snapshot: Snapshot,
  symbols: ReadonlyMap<string, SymbolFacts>,
  { attributes, to }: FactRequest,
): Promise<Attribute[]> {
  const names = await snapshot.recordedAttributes(reader, attributes?.names ?? []);
  if (names.length === 0) return [];
  // The last value of a symbol that has changed hands may be a later holder's, so all are loaded.
  const handedOver = [...symbols.values()].flatMap(({ rows, actions }) => [
    ...rows.flatMap(({ symbol, from }) => (from ? symbol : [])),
    ...actions.flatMap(({ type, symbol, otherSymbol = symbol }) =>
      type === 'symbol-change' ? [symbol, otherSymbol] : [],
    ),
  ]);
  const values = [snapshot.batch, [...symbols.keys()], names, attributes?.from, to, handedOver];
  const rows = await reader.query<{ record: Attribute }>(IN_FORCE, values);
  return rows.map(({ record }) => record);
}
