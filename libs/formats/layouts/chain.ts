import { keyOf } from '../entry.js';
import type { Row } from '../tables/table.js';
import type { Column, ColumnType } from './layout.js';

/** The columns of Cboe's option chain, where each row has a strike's call and then its put. */
export function chainColumns({ cells }: Row): Column[] | undefined {
  const keys = cells.map(keyOf);
  const column = (name: string, type: ColumnType, key: string, from = 0): Column => {
    const at = keys.indexOf(key, from);
    return { at, header: cells[at] ?? '', name, type, isPercent: false };
  };
  const calls = keys.indexOf('calls');
  const puts = keys.indexOf('puts');
  if (calls < 0 || puts < calls) return undefined;
  const columns = [
    column('date', 'date', 'expirationdate'),
    column('call', 'text', 'calls'),
    column('callBid', 'number', 'bid', calls),
    column('callAsk', 'number', 'ask', calls),
    column('put', 'text', 'puts'),
    column('putBid', 'number', 'bid', puts),
    column('putAsk', 'number', 'ask', puts),
  ];
  const positions = new Set(columns.map(({ at }) => at));
  return positions.size === columns.length && !positions.has(-1) ? columns : undefined;
}
