import { Injectable } from '@nestjs/common';
import { Levels } from '#calculation';
import { type Index, Indices } from '#indices';
import { Database, type Rows } from '#platform';
import { FILE_FORMATS, FILE_KINDS, type FileName, Files, MANIFEST } from '#publication';
import { type CalendarDate, required } from '#values';
import { IS_ENTITLED } from '../outbox.js';
import { pathOf } from './naming.js';

const EVENTS = `SELECT e.seq, e.type, e.index_id AS "indexId", e.data, ${IS_ENTITLED} AS "isEntitled"
  FROM recipients r, feed_events e WHERE r.id = $1 AND e.seq = ANY($2)`;

interface EventRow extends Pick<Rows.FeedEvent, 'seq' | 'type' | 'indexId' | 'data'> {
  readonly isEntitled: boolean;
}

/** A day of a publication or a restatement. One that was taken back has no level. */
export interface ParcelDay {
  readonly date: CalendarDate;
  readonly version?: number;
  readonly level?: string;
}

interface RestatementData {
  readonly levels: readonly ParcelDay[];
  readonly withdrawn?: readonly CalendarDate[];
  readonly reissued?: string;
}

/** What one feed event brings to a destination. */
export interface Parcel {
  readonly index: Index;
  /** `reissued` is a new version of the files, with the same level. */
  readonly change: 'published' | 'restated' | 'reissued';
  readonly isEntitled: boolean;
  readonly days: readonly ParcelDay[];
}

export interface ParcelFile {
  readonly path: string;
  readonly content: Buffer;
}

type Selection = Pick<Rows.Destination, 'kinds' | 'formats' | 'pattern'>;

/** Finds the files of feed events, and names them as a destination wants them. */
@Injectable()
export class Parcels {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly files: Files,
  ) {}

  /** By the number of the event. */
  async of(destinationId: string, numbers: readonly number[]): Promise<Map<number, Parcel>> {
    const events = await this.database.query<EventRow>(EVENTS, [destinationId, numbers]);
    const ids = events.map(({ indexId }) => indexId);
    const indices = await this.indices.getMany(this.database, ids);
    const byId = new Map(indices.map((index) => [index.id, index]));
    return new Map(
      events.map(({ seq, type, indexId, data, isEntitled }) => {
        const index = required(byId.get(indexId), 'the index of an event');
        return [seq, { index, isEntitled, ...contentOf(type, data) }];
      }),
    );
  }

  /** The manifest is last. It is the published one, so it also lists the files that are left out. */
  async filesOf(selection: Selection, index: Index, day: ParcelDay): Promise<ParcelFile[]> {
    const { date } = day;
    if (day.version === undefined) return [await this.withdrawal(selection, index, date)];
    const level = await this.levels.get(this.database, index, date, day.version);
    const names = namesOf(selection);
    const files = await this.files.read(this.database, index, level, names);
    return names.map((name) => ({
      path: pathOf(selection.pattern, { index: index.id, date, version: level.version, name }),
      content: required(
        files.find((file) => file.name === name),
        `the ${name} of level ${level.id}`,
      ).content,
    }));
  }

  /** A day that was taken back has no files, so a manifest that says so stands for its new version. */
  private async withdrawal({ pattern }: Selection, index: Index, date: CalendarDate) {
    const versions = await this.levels.versions(this.database, index, date);
    const withdrawn = versions.findLast((level) => level.withdrawn);
    const heading = { index: index.id, date, version: required(withdrawn, 'a withdrawal').version };
    return {
      path: pathOf(pattern, { ...heading, name: MANIFEST }),
      content: Buffer.from(`${JSON.stringify({ ...heading, withdrawn: true, files: [] })}\n`),
    };
  }
}

function contentOf(type: string, data: string): Pick<Parcel, 'change' | 'days'> {
  if (type === 'publication') return { change: 'published', days: [JSON.parse(data) as ParcelDay] };
  const { levels, withdrawn = [], reissued } = JSON.parse(data) as RestatementData;
  const days = [...levels, ...withdrawn.map((date) => ({ date }))];
  return { change: reissued ? 'reissued' : 'restated', days };
}

function namesOf({ kinds, formats }: Selection): FileName[] {
  const chosen = <T extends string>(all: readonly T[], filter: readonly string[]) =>
    all.filter((each) => filter.length === 0 || filter.includes(each));
  const names = chosen(FILE_KINDS, kinds).flatMap((kind) =>
    chosen(FILE_FORMATS, formats).map((format) => `${kind}.${format}` as const),
  );
  return [...names, MANIFEST];
}
