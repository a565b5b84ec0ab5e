import { createContext, use } from 'react';
import type { Index } from '../../api/client.js';
import { useAll } from '../../api/queries.js';

export const CurrentIndex = createContext<Index | undefined>(undefined);

/** The index whose tab this is. */
export function useIndex(): Index {
  const index = use(CurrentIndex);
  if (!index) throw new Error('This view belongs inside an index');
  return index;
}

/** Every level of the index, oldest first. */
export function useLevels() {
  const { id, latest } = useIndex();
  // Ending at the latest day has the history read again when a new day is published.
  return useAll('/v1/indices/{id}/levels', { path: { id }, query: { to: latest?.date } });
}
