import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, ApiError, type AppliedDefinition, dataOf, rawBody } from '../../api/client.js';
import { withLines } from './fault-lines.js';
import type { PickedMember } from './members.js';
import { WrittenDefinitions } from './written-definitions.js';

/** By the position of a definition in the text, since its id may still change. */
export type Picks = ReadonlyMap<number, readonly PickedMember[]>;

export async function apply(text: string, dryRun: boolean): Promise<AppliedDefinition[]> {
  const request = { params: { query: { dryRun } }, ...rawBody(text, 'application/yaml') };
  return (await dataOf(api.POST('/v1/indices', request))).items;
}

/** `memberships` has an entry for each definition of the text, which is empty if it takes no members. */
export async function survey(text: string, picks: Picks) {
  const { ids } = new WrittenDefinitions(text);
  const members = ids.flatMap((index, position) => {
    const symbols = picks.get(position)?.map(({ symbol }) => symbol);
    return symbols ? [{ index, symbols }] : [];
  });
  const body = { definitions: text, members };
  const { needs, memberships } = await dataOf(api.POST('/v1/data-needs', { body }));
  return { needs, memberships: ids.map((id) => memberships.find(({ index }) => index === id)) };
}

/** A refusal is the check's result, and stays on the page until the next one arrives. */
async function check(text: string) {
  try {
    return { applied: await apply(text, true), faults: [] };
  } catch (error) {
    if (!(error instanceof ApiError) || error.status === 401) throw error;
    return { error, faults: withLines(text, error.faults) };
  }
}

/** What saving the text would do, and the data that the last valid text needs. */
export function useChecks(text: string, picks: Picks) {
  const checked = useQuery({
    queryKey: ['check', text],
    queryFn: () => check(text),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const symbols = [...picks].map(([at, members]) => [at, members.map(({ symbol }) => symbol)]);
  const surveyed = useQuery({
    queryKey: ['api', 'data-needs', text, symbols],
    queryFn: () => survey(text, picks),
    enabled: !checked.isPlaceholderData && checked.data?.applied !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { checked: checked.data, surveyed };
}
