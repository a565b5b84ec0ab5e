import { type Reconciliation, toCsv } from '#formats';
import { compareText, type Decimal, plural } from '#values';
import type { Terminal } from './terminal.js';

/** Bad input exits with 1, so that a script can tell the two apart. */
export const EXIT_ON_DIFFERENCE = 2;

export interface ReconcileOptions {
  readonly format: 'csv' | 'json';
  readonly toleranceBps?: Decimal;
}

/** Returns the exit code. */
export function printReconciliation(
  result: Reconciliation,
  { format, toleranceBps }: ReconcileOptions,
  log: Terminal,
): number {
  const { compared, breaks, missing, outside } = result;
  const rows = [
    ...breaks.map((day) => ({
      ...day,
      status: day.isOverTolerance ? 'break' : 'within tolerance',
    })),
    ...missing.map(({ index, date, level, missingFrom }) => {
      const side = missingFrom === 'ours' ? { theirs: level } : { ours: level };
      return { index, date, ...side, status: `missing from ${missingFrom}` };
    }),
  ].sort((a, b) => compareText(a.index, b.index) || compareText(a.date, b.date));
  const columns = ['date', 'index', 'ours', 'theirs', 'differenceBps', 'status'];
  process.stdout.write(
    format === 'json' ? `${JSON.stringify(result, null, 2)}\n` : toCsv(columns, rows),
  );
  const over = breaks.filter(({ isOverTolerance }) => isOverTolerance).length;
  log.say(
    `Compared ${plural(compared, 'level')}: ${plural(over, 'break')} over ` +
      `${toleranceBps?.toFixed() ?? 0} bps, ${plural(missing.length, 'missing day')}.`,
  );
  if (outside > 0) {
    log.say(
      `${plural(outside, 'level')} of the agent's lay outside the calculated days and indices.`,
    );
  }
  return result.agrees ? 0 : EXIT_ON_DIFFERENCE;
}
