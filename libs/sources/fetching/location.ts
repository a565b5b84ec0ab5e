import type { CalendarDate } from '#values';

export interface ListedFile {
  readonly name: string;
  /** Changes whenever the file is written to. */
  readonly stamp: string;
  /** The date in its name, if the source has a dated name. */
  readonly date: CalendarDate | undefined;
  /** Absent if it is not known before the file is read. */
  readonly size?: number;
}

/** Where a source's files are. It can only be read, so they stay as they are. */
export interface Location {
  /** The files that the source takes. */
  list(): Promise<ListedFile[]>;
  read(name: string): AsyncIterable<Uint8Array>;
}
