import { Injectable } from '@nestjs/common';
import { isEntitled, type Principal } from '#access';
import { statisticOfReturn } from '#analytics';
import { type Landmarks, LevelTrends, Overviews } from '#calculation';
import { type Index, Indices, type IndexStatus, isBackTested } from '#indices';
import { Database, MAX_PAGE_SIZE, numberAfter, pageOf, type PageRequest } from '#platform';
import { addDays, compareText, groupBy } from '#values';

export const MAX_INDEX_LIST_PAGE = 500;

export const INDEX_LIST_SORTS = [
  'family',
  'id',
  'name',
  'status',
  'date',
  'level',
  'change',
  'yearToDate',
] as const;
export type IndexListSort = (typeof INDEX_LIST_SORTS)[number];

export interface IndexListQuery extends PageRequest {
  readonly search?: string | undefined;
  readonly status?: IndexStatus | undefined;
  readonly family?: string | undefined;
  readonly sort?: IndexListSort | undefined;
  readonly order?: 'asc' | 'desc' | undefined;
}

/** An index, and its family as far as the caller may know it. */
interface Entry {
  readonly index: Index;
  readonly family: string;
  readonly familySize: number;
}

type SortKey = string | number | undefined;

/** Binary floats only put the rows in order. What is shown is decimal. */
function ratioOf(from: string | null | undefined, to: string | undefined): SortKey {
  return Number(from) > 0 ? Number(to) / Number(from) : undefined;
}

const SORT_KEYS: Record<IndexListSort, (entry: Entry, levels?: Landmarks) => SortKey> = {
  // A space sorts before every character of an id, so a parent comes just before its variants.
  family: ({ index, family }) => (index.id === family ? family : `${family} ${index.id}`),
  id: ({ index }) => index.id,
  name: ({ index }) => index.definition.name.toLowerCase(),
  status: ({ index }) => index.status,
  date: (_, levels) => levels?.date,
  level: (_, levels) => levels && Number(levels.level),
  change: (_, levels) => ratioOf(levels?.previousLevel, levels?.level),
  yearToDate: (_, levels) => ratioOf(levels?.yearEndLevel, levels?.level),
};
const SORTS_BY_LEVELS: readonly IndexListSort[] = ['date', 'level', 'change', 'yearToDate'];

/** Searches and sorts all indices, and reads the trends of only the page that is asked for. */
@Injectable()
export class IndexList {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly overviews: Overviews,
    private readonly trends: LevelTrends,
  ) {}

  async page(caller: Principal, query: IndexListQuery) {
    const start = numberAfter(query) ?? 0;
    const found = (await this.entriesOf(caller)).filter(filterOf(query));
    const sorted = await this.sorted(found, query);
    const read = (take: number) => Promise.resolve(sorted.slice(start, start + take));
    const { items, next } = await pageOf(query, read, (last) => sorted.indexOf(last) + 1);
    return { items: await this.rowsOf(caller, items), next, total: found.length };
  }

  private async entriesOf(caller: Principal): Promise<Entry[]> {
    let all: readonly Index[] = [];
    for (let after: string | null = ''; after !== null;) {
      const page = await this.indices.list(caller, { after, limit: MAX_PAGE_SIZE });
      all = all.concat(page.items);
      after = page.next;
    }
    const families = groupBy(all, ({ id, definition: { family } }) =>
      isEntitled(caller, family) ? family : id,
    );
    return [...families].flatMap(([family, members]) =>
      members.map((index) => ({ index, family, familySize: members.length })),
    );
  }

  /** Those without the figure come last, in either order. */
  private async sorted(entries: readonly Entry[], { sort = 'family', order }: IndexListQuery) {
    const read = SORTS_BY_LEVELS.includes(sort) ? entries.map(({ index }) => index) : [];
    const landmarks = await this.trends.landmarksOf(this.database, read);
    const direction = order === 'desc' ? -1 : 1;
    return entries
      .map((entry) => ({
        entry,
        key: SORT_KEYS[sort](entry, landmarks.get(entry.index.historyId)),
      }))
      .sort(
        (a, b) =>
          compareKeys(a.key, b.key, direction) || compareText(a.entry.index.id, b.entry.index.id),
      )
      .map(({ entry }) => entry);
  }

  private async rowsOf(caller: Principal, entries: readonly Entry[]) {
    const indices = entries.map(({ index }) => index);
    const summaries = await this.overviews.summaries(caller, indices);
    const landmarks = await this.trends.landmarksOf(this.database, indices);
    const sparklines = await this.trends.weeklyOf(this.database, indices);
    return entries.flatMap(({ index, family, familySize }, at) => {
      const summary = summaries[at];
      if (!summary) return [];
      const yearToDate = yearToDateOf(index, landmarks.get(index.historyId));
      const sparkline = sparklines.get(index.historyId) ?? [];
      return { ...summary, family, familySize, yearToDate, sparkline };
    });
  }
}

function filterOf({ search = '', status, family }: IndexListQuery) {
  const wanted = search.trim().toLowerCase();
  return (entry: Entry) => {
    const { id, name, tickers, engine } = entry.index.definition;
    if (status && entry.index.status !== status) return false;
    if (family && entry.family !== family) return false;
    const texts = [id, name, entry.family, engine.name, ...tickers];
    return texts.some((text) => text.toLowerCase().includes(wanted));
  };
}

function compareKeys(a: SortKey, b: SortKey, direction: number): number {
  if (a === b) return 0;
  if (a === undefined) return 1;
  if (b === undefined) return -1;
  return a < b ? -direction : direction;
}

/** As in the index's statistics, it runs from the last level of the year before the latest level's. */
function yearToDateOf(index: Index, levels: Landmarks | undefined) {
  if (!levels?.yearEndDate || levels.yearEndLevel === null) return null;
  const value = statisticOfReturn(levels.yearEndLevel, levels.level);
  if (value === null) return null;
  const from = levels.yearEndDate;
  return { from, return: value, backTested: isBackTested(index, addDays(from, 1)) };
}
