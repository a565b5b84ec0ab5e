import { Injectable } from '@nestjs/common';
import { Alerts } from '#cycle';
import { Clock, Database, toDateColumn } from '#platform';
import { type Instant, MINUTE_MS } from '#values';
import { Locations } from './fetching/locations.js';
import { isDated, withDate } from './pattern.js';
import { type Source, subjectOf } from './source.js';
import type { ExpectedFile } from './timetable.js';

/** One failed poll is no news. */
export const FAILURES_BEFORE_ALERT = 3;

/** How long past its time a file may go on being written before it counts as late. */
const ARRIVING_GRACE_MS = 5 * MINUTE_MS;

/** Raises an alert when a source cannot be reached, or its file has not come in time. */
@Injectable()
export class SourceWatch {
  constructor(
    private readonly database: Database,
    private readonly locations: Locations,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
  ) {}

  /** `error` is why the poll failed, or null if it did not. */
  notePoll(source: Source, error: string | null): Promise<void> {
    const failures = error === null ? 0 : source.failures + 1;
    const subject = subjectOf(source);
    return this.database.transaction(async (tx) => {
      const data = { polledAt: this.clock.timestamp(), failures, error };
      const where = { id: source.id, paused: false };
      if ((await tx.prisma.source.updateMany({ where, data })).count === 0) return;
      if (failures >= FAILURES_BEFORE_ALERT) {
        const message = `The source ${source.name} cannot be read: ${error}`;
        await this.alerts.raise(tx, [{ subject, kind: 'source', message }]);
      } else if (failures === 0 && source.failures > 0) {
        await this.alerts.resolveSubject(tx, subject, 'source');
      }
    });
  }

  /** Judges by a poll that began at `polledAt`. Returns when the next file is due, if one is. */
  async checkTime(source: Source, polledAt: Instant, isArriving: boolean) {
    const timetable =
      source.settings.expectedBy && (await this.locations.timetableOf(source.settings));
    const expected = timetable && timetable.expected(polledAt);
    const subject = subjectOf(source);
    const resolve = () =>
      this.database.transaction((tx) => this.alerts.resolveSubject(tx, subject, 'late-file'));
    if (!expected) return resolve().then(() => undefined);
    const { last, next } = expected;
    if (last.dueAt < source.createdAt || (await this.hasCome(source, last))) {
      await resolve();
    } else if (!isArriving || polledAt >= last.dueAt + ARRIVING_GRACE_MS) {
      const time = `${source.settings.expectedBy} (${timetable.timeZone}) on ${last.day}`;
      const message = `${nameOf(source, last)} from ${source.name} has not come. It was due by ${time}.`;
      await this.database.transaction((tx) =>
        this.alerts.raise(tx, [{ subject, kind: 'late-file', date: last.day, message }]),
      );
    }
    return next.dueAt;
  }

  /** A file that was refused has come, and has its own alert. Yesterday's sent again has not. */
  private async hasCome(source: Source, { date, from }: ExpectedFile): Promise<boolean> {
    const which = isDated(templateOf(source))
      ? { date: toDateColumn(date) }
      : { fetchedAt: { gte: new Date(from) }, status: { not: 'duplicate' } };
    const where = { sourceId: source.id, ...which };
    return (await this.database.prisma.sourceFile.findFirst({ where })) !== null;
  }
}

function templateOf({ connection, settings }: Source): string {
  return connection.type === 'http' ? connection.url : settings.pattern;
}

/** Without the query of an address, which may hold a token. */
function nameOf(source: Source, { date }: ExpectedFile): string {
  const name = withDate(templateOf(source), date);
  return source.connection.type === 'http' ? name.replace(/\?.*/s, '') : name;
}
