import { api, dataOf, type IndexSummary } from '../../api/client.js';

/** The API's limit. */
export const MAX_COMPARED = 6;

export const backTestUrl = (ids: readonly string[]) =>
  `/new/back-test?${new URLSearchParams(ids.map((id) => ['index', id])).toString()}`;

export const compareUrl = (ids: readonly string[]) =>
  `/compare?${new URLSearchParams({ indices: ids.join() }).toString()}`;

/** The indices with their parents and variants, which are run and launched together. */
export async function withFamilies(ids: readonly string[]): Promise<IndexSummary[]> {
  const found = new Map<string, IndexSummary>();
  for (const id of ids) {
    if (found.has(id)) continue;
    const index = await dataOf(api.GET('/v1/indices/{id}', { params: { path: { id } } }));
    for (const each of [...index.family, index]) found.set(each.id, each);
  }
  return [...found.values()];
}

/** The id of one draft of each family, which stands for all of them in a request. */
export function oneDraftOfEachFamily(indices: readonly IndexSummary[]): string[] {
  const drafts = indices.filter(({ status }) => status === 'draft');
  return [...new Map(drafts.map(({ id, variantOf }) => [variantOf ?? id, id])).values()];
}

export async function startBackTests(ids: readonly string[]): Promise<void> {
  for (const id of oneDraftOfEachFamily(await withFamilies(ids))) {
    await api.POST('/v1/indices/{id}/runs', { params: { path: { id } }, body: {} });
  }
}
