import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { isEntitled, type Principal } from '#access';
import { Levels, type StoredLevel } from '#calculation';
import { type Index, Indices } from '#indices';
import { Database, Gathered } from '#platform';
import { type CalendarDate, required } from '#values';
import { Files } from './files.js';
import type { FileName } from './files/layouts.js';
import type { DayFile } from './files/render.js';

const CACHED_BYTES = 64 * 2 ** 20;
const CACHED_INDICES = 10_000;
/** What an entry costs besides its bytes. */
const ENTRY_BYTES = 300;

export interface FileRequest {
  readonly id: string;
  readonly date: CalendarDate | 'latest';
  readonly version?: number | undefined;
  readonly name: FileName;
}

type Day = Pick<FileRequest, 'date' | 'version'> & { readonly index: Index };

interface Wanted {
  readonly index: Index;
  readonly level: StoredLevel;
  readonly name: FileName;
}

/** Serves single files. Only which level is meant is asked each time: the rest never changes. */
@Injectable()
export class Downloads {
  /** A launched index keeps its history and its launch for ever, and nothing else of it is read. */
  private readonly launched = new LRUCache<string, Index>({ max: CACHED_INDICES });

  /** Callers that want the same file at once share one read or replay. */
  private readonly cache = new LRUCache<string, DayFile, Wanted>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ content }) => content.length + ENTRY_BYTES,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => this.load(context),
  });

  private readonly days = new Gathered((days: readonly Day[]) => this.levelsOf(days));

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly files: Files,
  ) {}

  async get(caller: Principal, { id, date, version, name }: FileRequest) {
    const index = await this.visible(caller, id);
    const day = { index, date, version };
    const level = await required((await this.days.ask(day)).get(dayKeyOf(day)), 'a level');
    const file = await this.cache.fetch(keyOf(index, level, name), {
      context: { index, level, name },
    });
    return { level, file: required(file, `the ${name} of level ${level.id}`) };
  }

  /** Each day is looked up once, and one that has no level fails only those who asked for it. */
  private async levelsOf(days: readonly Day[]): Promise<Map<string, Promise<StoredLevel>>> {
    const distinct = new Map(days.map((day) => [dayKeyOf(day), day]));
    const levels = new Map([...distinct].map(([key, day]) => [key, this.levelOf(day)]));
    await Promise.allSettled(levels.values());
    return levels;
  }

  private async levelOf({ index, date, version }: Day): Promise<StoredLevel> {
    const isNewest = date === 'latest' && version === undefined;
    const newest = isNewest ? await this.levels.latest(this.database, index) : undefined;
    return newest ?? this.levels.get(this.database, index, date, version);
  }

  private async visible(caller: Principal, id: string): Promise<Index> {
    const known = this.launched.get(id);
    if (known && isEntitled(caller, id)) return known;
    const index = await this.indices.visible(caller, id);
    if (index.status !== 'draft') this.launched.set(id, index);
    return index;
  }

  private async load({ index, level, name }: Wanted): Promise<DayFile | undefined> {
    const files = await this.files.read(this.database, index, level, [name]);
    for (const file of files)
      if (file.name !== name) this.cache.set(keyOf(index, level, file.name), file);
    return files.find((file) => file.name === name);
  }
}

/** A draft's files show events that its subscribers, once it is launched, may not see. */
const keyOf = ({ launchedThrough }: Index, { id }: StoredLevel, name: FileName) =>
  `${launchedThrough}/${id}/${name}`;
const dayKeyOf = ({ index, date, version }: Day) =>
  [index.id, index.historyId, date, version].join();
