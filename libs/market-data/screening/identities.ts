import type { BatchWriter } from '../writing/batch-sink.js';
import type { Draft } from '../writing/draft.js';

const IDENTIFIERS = ['isin', 'figi', 'cusip', 'sedol'] as const;

/** A symbol whose identifier changes may have passed to another company. */
export function warnOfNewIdentities(draft: Draft, { instruments }: BatchWriter): void {
  for (const { old, record } of instruments.written) {
    const name = IDENTIFIERS.find(
      (each) => old?.[each] && record[each] && old[each] !== record[each],
    );
    if (!name) continue;
    draft.warn(
      `the ${name.toUpperCase()} of ${record.symbol} changes from ${old?.[name] ?? ''} to ` +
        `${record[name] ?? ''}. If another company has taken the symbol, restore the old row and ` +
        'give the new one a `from` date, so that their histories stay apart.',
    );
  }
}
