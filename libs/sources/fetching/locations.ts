import { Injectable } from '@nestjs/common';
import { Batches, FactStore } from '#market-data';
import { Clock, Database } from '#platform';
import { type RemoteStore, RemoteStores } from '#remote';
import { compareText } from '#values';
import { Pattern } from '../pattern.js';
import type { SourceAccess, SourceSettings } from '../source.js';
import { Timetable } from '../timetable.js';
import { HttpLocation } from './http-location.js';
import type { Location } from './location.js';

/** Opens a source of any type. */
@Injectable()
export class Locations {
  constructor(
    private readonly database: Database,
    private readonly stores: RemoteStores,
    private readonly batches: Batches,
    private readonly facts: FactStore,
    private readonly clock: Clock,
  ) {}

  async using<T>(source: SourceAccess, work: (location: Location) => Promise<T>): Promise<T> {
    const { connection, credentials, settings } = source;
    if (connection.type !== 'http') {
      const pattern = new Pattern(settings.pattern);
      return this.stores.using({ connection, credentials }, (store) =>
        work(matching(store, pattern)),
      );
    }
    const dates = (await this.timetableOf(settings)).recentDates(this.clock.now());
    const address = { url: connection.url, authorization: credentials.authorization, dates };
    return work(new HttpLocation(address, this.stores.rules));
  }

  async timetableOf(settings: SourceSettings): Promise<Timetable> {
    const batch = await this.batches.latest(this.database);
    return new Timetable(settings, await this.facts.calendars(this.database, batch));
  }
}

function matching(store: RemoteStore, pattern: Pattern): Location {
  return {
    read: (name) => store.read(name),
    async list() {
      const files = (await store.list()).flatMap((file) => {
        const match = pattern.match(file.name);
        return match ? { ...file, date: match.date } : [];
      });
      return files.sort((a, b) => compareText(a.name, b.name));
    },
  };
}
