import type { CalendarDate, Json } from '#values';
import type { AsText, Change } from './report.js';

/** All that a run needs in order to go on after a day. Plain JSON. */
export interface Checkpoint {
  readonly date: CalendarDate;
  readonly state: Json;
  /** With a first value date or after a chain link: the engine's own level that equals the base value. */
  readonly levelAtBase?: string;
  /** If the state replaces the one that was published: why, and the changes that the next day records. */
  readonly chainLink?: { readonly cause: string; readonly changes: readonly AsText<Change>[] };
}
