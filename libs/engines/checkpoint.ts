import type { CalendarDate, Json } from '#values';

/** All that a run needs in order to go on after a day. Plain JSON. */
export interface Checkpoint {
  readonly date: CalendarDate;
  readonly state: Json;
  /** With a first value date: the engine's own level on the base date, by which levels are scaled. */
  readonly levelAtBase?: string;
}
