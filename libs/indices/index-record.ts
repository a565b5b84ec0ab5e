import { type Definition, parseDefinition } from '#engines';
import { addDays, type CalendarDate, entryOf } from '#values';

export const INDEX_STATUSES = ['draft', 'live', 'ceased'] as const;
export type IndexStatus = (typeof INDEX_STATUSES)[number];

export interface Index {
  readonly id: string;
  readonly status: IndexStatus;
  readonly definitionVersion: number;
  readonly definition: Definition;
  /** The line of levels that is served. None until a draft has been run. */
  readonly historyId: number | null;
  readonly launchedAt: Date | null;
  /** The last day that had been calculated at the launch. Later days were published one by one. */
  readonly launchedThrough: CalendarDate | null;
  /** The last day to be published, once cessation has been decided. */
  readonly finalDay: CalendarDate | null;
}

export type IndexRow = Omit<Index, 'definition'> & { readonly document: string };

/** Every read of indices starts here, so none sees a discarded draft. */
export const SELECT_INDICES = `
  SELECT i.id, i.status, i.definition_version AS "definitionVersion", i.history_id AS "historyId",
    i.launched_at AS "launchedAt", i.launched_through AS "launchedThrough", i.final_day AS "finalDay",
    d.document
  FROM indices i JOIN definitions d ON d.index_id = i.id AND d.version = i.definition_version
    AND i.discarded_at IS NULL`;

const MAX_CACHED_DEFINITIONS = 25_000;

/** By text, not by version: a dry run's version numbers are used again. */
const definitions = new Map<string, Definition>();

export function definitionOf(document: string): Definition {
  if (definitions.size > MAX_CACHED_DEFINITIONS) definitions.clear();
  return entryOf(definitions, document, () => parseDefinition(JSON.parse(document)));
}

export function indexOf({ document, ...row }: IndexRow): Index {
  return { ...row, definition: definitionOf(document) };
}

/** The day before the definition's launch date, else the last day at the launch. A draft has none. */
export function backTestedThrough({ definition, launchedThrough }: Index): CalendarDate | null {
  return definition.launchDate ? addDays(definition.launchDate, -1) : launchedThrough;
}

export function isBackTested(index: Index, date: CalendarDate): boolean {
  return date <= (backTestedThrough(index) ?? date);
}
