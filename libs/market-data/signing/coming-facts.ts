import { describeAction, type RebalanceFile } from '#facts';
import type { Reader } from '#platform';
import { type CalendarDate, compareText, plural } from '#values';
import { ACTIONS, REBALANCE_FILES } from '../tables/tables.js';

// One person can store anything about a symbol or a draft that no live index reads. So a change that
// brings one into a live index shows the second person what is stored for its days to come.

const MAX_DESCRIBED_MEMBERS = 100;

/** The corporate actions of all symbols with a later ex-date, in order. */
export async function actionsAfter(reader: Reader, batch: number, date: CalendarDate) {
  const actions = await ACTIONS.select(reader, batch, 't.ex_date > $2', date);
  return actions
    .map((action) => ({ symbol: action.symbol, description: describeAction(action) }))
    .sort((a, b) => compareText(a.description, b.description));
}

/** The rebalance files of these families with a later date, oldest first. */
export async function filesAfter(
  reader: Reader,
  batch: number,
  families: readonly string[],
  date: CalendarDate,
): Promise<RebalanceFile[]> {
  const where = 't.index = ANY($2) AND t.date > $3 ORDER BY t.date, t.index';
  return REBALANCE_FILES.select(reader, batch, where, families, date);
}

export function describeFile({ index, date, members }: RebalanceFile): string {
  const listed = members
    .slice(0, MAX_DESCRIBED_MEMBERS)
    .map(({ symbol, weight }) => (weight ? `${symbol} ${weight}` : symbol));
  const rest = members.length - listed.length;
  if (rest > 0) listed.push(plural(rest, 'more member'));
  return `rebalance of ${index} on ${date}: ${listed.join(', ')}`;
}
