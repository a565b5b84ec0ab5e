import { Injectable } from '@nestjs/common';
import { Cycle } from '#cycle';
import type { Source as Content } from '#formats';
import { Batches, BatchHooks, type Close, type Dispute, StoredCloses } from '#market-data';
import { Clock, Database, fromDateColumn, type Transaction } from '#platform';
import { DAY_MS, dateOfDayNumber, dayNumberOf, plural, required } from '#values';
import { PollSchedule } from '../fetching/poll-schedule.js';
import { optionsFor } from '../file-importer.js';
import { FileLog } from '../file-log.js';
import type { FileResult, SourceFile } from '../source-file.js';
import { actorOf, type Source } from '../source.js';
import { survey } from '../survey.js';
import { disputesOf } from './disputes.js';

/** Of a second source's file, the closes of so many days are compared, and they are kept so long. */
export const COMPARED_DAYS = 31;
const MAX_NAMED_DISPUTES = 20;

const SAVE = `
  INSERT INTO second_closes AS old (source_id, file_id, symbol, date, value)
  SELECT $1, $2, * FROM unnest($3::text[], $4::date[], $5::numeric[])
  ON CONFLICT (date, symbol, source_id) DO UPDATE
    SET file_id = $2, value = excluded.value, is_tried = false WHERE old.value <> excluded.value
  RETURNING symbol, date`;

const FORGET = `
  DELETE FROM second_closes c USING source_files f
  WHERE c.source_id = $1 AND f.id = c.file_id AND f.fetched_at < $2 AND c.date < $2`;

/** The closes of second sources. They are kept beside the market data, and checked against it. */
@Injectable()
export class SecondCloses {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly stored: StoredCloses,
    private readonly cycle: Cycle,
    private readonly schedule: PollSchedule,
    private readonly log: FileLog,
    private readonly clock: Clock,
    hooks: BatchHooks,
  ) {
    hooks.disputes.listen('sources', disputesOf);
  }

  /** Keeps a file's closes, and holds the stored ones that differ. All else in it is passed over. */
  async take(source: Source, file: SourceFile, content: Content): Promise<void> {
    const closes = await this.closesIn(source, file, content);
    await this.database.transaction(async (tx) => {
      // No close is stored or published between the comparison and the commit.
      await this.batches.holdAlone(tx);
      await this.log.lock(tx, file);
      await tx.query(FORGET, [source.id, new Date(this.clock.now() - COMPARED_DAYS * DAY_MS)]);
      const changed = await tx.query<Omit<Close, 'value'>>(SAVE, [
        source.id,
        file.id,
        closes.map(({ symbol }) => symbol),
        closes.map(({ date }) => date),
        closes.map(({ value }) => value),
      ]);
      const disputes = await disputesOf(tx, await this.stored.imported(tx, changed));
      const published = await this.hold(tx, source, file, disputes);
      await this.log.settle(tx, source, file, resultOf(closes.length, published));
      await this.schedule.wake(tx, required(source.checksId, 'the source that is checked'));
      // An index that is past its cut-off may now have a fallback.
      if (changed.length > 0) await this.cycle.retryBlocked(tx);
    });
  }

  private async closesIn(source: Source, file: SourceFile, content: Content): Promise<Close[]> {
    if (!file.lastDay) return [];
    const today = Math.floor(this.clock.now() / DAY_MS);
    const after = Math.min(dayNumberOf(fromDateColumn(file.lastDay)), today) - COMPARED_DAYS;
    const closes: Close[] = [];
    await survey(content, optionsFor(source, file), (symbol, day, value) => {
      if (day > after) closes.push({ symbol, date: dateOfDayNumber(day), value });
    });
    return closes;
  }

  /** Returns those that cannot be held, because a level was published with them. */
  private async hold(tx: Transaction, source: Source, file: SourceFile, all: readonly Dispute[]) {
    const { awaited, published } = await this.stored.byUse(tx, all);
    if (awaited.length === 0) return published;
    const hold = (isDryRun: boolean) => {
      const name = `check against ${file.name} from the second source ${source.name}`;
      return this.stored.hold(tx, { actor: actorOf(source), name, isDryRun }, awaited);
    };
    // One index may still await a close that another has published.
    const { impact } = await tx.rehearse(() => hold(true));
    if (impact.length > 0) return all;
    await hold(false);
    return published;
  }
}

function resultOf(count: number, published: readonly Dispute[]): FileResult {
  if (published.length === 0) {
    return { status: 'compared', message: `${plural(count, 'close')} kept as a check` };
  }
  const named = published.slice(0, MAX_NAMED_DISPUTES).map(({ cause }) => `${cause}.`);
  const summary = `It disputes ${plural(published.length, 'close')} too late for a hold.`;
  return { status: 'disputed', message: [summary, ...named].join('\n') };
}
