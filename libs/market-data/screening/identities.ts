import type { BatchWriter } from '../writing/batch-sink.js';
import type { OpenBatch } from '../writing/open-batch.js';

const IDENTIFIERS = ['isin', 'figi', 'cusip', 'sedol'] as const;

/** A symbol whose identifier changes may have passed to another company. */
export function warnOfNewIdentities(openBatch: OpenBatch, { instruments }: BatchWriter): void {
  for (const { old, record } of instruments.written) {
    const name = IDENTIFIERS.find(
      (each) => old?.[each] && record[each] && old[each] !== record[each],
    );
    if (!name) continue;
    openBatch.warn(
      `the ${name.toUpperCase()} of ${record.symbol} changes from ${old?.[name] ?? ''} to ` +
        `${record[name] ?? ''}. If another company has taken the symbol, restore the old row and ` +
        'give the new one a `from` date, so that their histories stay apart.',
    );
  }
}

export const plain = (column: string) =>
  `lower(regexp_replace(${column}, '[^[:alnum:]]', '', 'g'))`;

const LOOK_ALIKES = `
  SELECT DISTINCT given, s.symbol AS known
  FROM unnest($2::text[]) AS given JOIN series s ON ${plain('s.symbol')} = ${plain('given')}
  WHERE s.batch < $1 AND NOT EXISTS (SELECT FROM series WHERE symbol = given AND batch < $1)
  ORDER BY given, known`;

/** A split filed under `aapl` would miss AAPL without a word. */
export async function warnOfLookAlikes(openBatch: OpenBatch, writer: BatchWriter): Promise<void> {
  const newSeries = writer.observations.register.all.filter(({ stored }) => stored.isEmpty);
  const members = writer.rebalanceFiles.records.flatMap((file) => file.members);
  const named = [newSeries, members, writer.actions.records, writer.instruments.records].flat();
  const symbols = [...new Set([...named.map(({ symbol }) => symbol), ...writer.attributeSymbols])];
  if (symbols.length === 0) return;
  const pairs = await openBatch.tx.query<{ given: string; known: string }>(LOOK_ALIKES, [
    openBatch.batch,
    symbols,
  ]);
  for (const { given, known } of pairs) {
    openBatch.warn(
      `"${given}" looks like "${known}", which has data, but is taken as another symbol`,
    );
  }
}
