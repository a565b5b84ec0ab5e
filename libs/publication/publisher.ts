import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  auditDetailsOf,
  Calculations,
  isMonthEnd,
  type NewCalculation,
  type Prepared,
  recordOf,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import { paced, type Transaction } from '#platform';
import { type JsonObject, required, slicesOf } from '#values';
import { engineChangeOn } from './engine-change.js';
import { Feed, type NewFeedEvent } from './feed.js';
import { Files, hasStoredFiles } from './files.js';
import { type RenderedFile, renderFiles } from './files/render.js';

export interface Publication {
  /** Locked by the caller, who also holds the batch that `prepared` pins. */
  readonly index: Index;
  readonly actor: Actor;
  readonly prepared: Prepared;
}

export interface DueLevel extends Publication {
  readonly day: CalculatedDay;
}

export interface RestatedDays extends Publication {
  /** The days that get a new version, oldest first. At least one. */
  readonly days: readonly CalculatedDay[];
  /** The index's latest day as recalculated, whether or not it is among them. */
  readonly lastDay: CalculatedDay;
  /** The cause and the impact, for the feed and the audit log. */
  readonly notice: JsonObject;
}

/** One version of one day, whose level has been stored. */
interface StoredDay extends DueLevel {
  readonly level: StoredLevel;
}

/** Bounds the rendered files that are held in memory. */
const DAYS_PER_INSERT = 25;

/** The only writer of a live index's levels: all of a publication commits together, or none of it. */
@Injectable()
export class Publisher {
  constructor(
    private readonly calculations: Calculations,
    private readonly files: Files,
    private readonly feed: Feed,
    private readonly audit: Audit,
  ) {}

  /** The next day of each of several indices. At least one. */
  async publish(tx: Transaction, due: readonly DueLevel[]): Promise<void> {
    const calculations = due.map((each) => calculationOf('daily', each, [each.day], each.day));
    const levels = (await this.calculations.storeEach(tx, calculations)).flat();
    const stored = due.map((each, at) => ({ ...each, level: required(levels[at], 'a level') }));
    const manifests = await this.storeFiles(tx, stored);
    const events = stored.flatMap((each) => [
      ...this.recordEngineChange(tx, each),
      this.recordPublication(tx, each, manifests.get(each.level)),
    ]);
    this.feed.append(tx, ...events);
  }

  async restate(tx: Transaction, restated: RestatedDays): Promise<StoredLevel[]> {
    const { index, actor, prepared, days, lastDay, notice } = restated;
    const calculation = calculationOf('restatement', restated, days, lastDay);
    const levels = await this.calculations.store(tx, calculation);
    const stored = days.map((day, at) => {
      return { index, actor, prepared, day, level: required(levels[at], 'the level of a day') };
    });
    const byLevel = await this.storeFiles(tx, stored);
    const manifests = Object.fromEntries([...byLevel].map(([{ date }, hash]) => [date, hash]));
    const versions = levels.map(({ date, level, version }) => {
      return { date, level, version, manifest: manifests[date] ?? null };
    });
    this.feed.append(tx, {
      type: 'restatement',
      index: index.id,
      data: { ...notice, levels: versions },
    });
    const subject = `index:${index.id}`;
    const details = { ...notice, ...auditDetailsOf(levels), manifests };
    this.audit.record(tx, { actor, action: 'level.restated', subject, details });
    return levels;
  }

  /** Takes back the levels of days that are no business days after all. Earlier versions stay. */
  async withdraw(
    tx: Transaction,
    { index, actor, prepared, notice }: Publication & Pick<RestatedDays, 'notice'>,
    published: readonly StoredLevel[],
  ): Promise<void> {
    const historyId = required(index.historyId, 'a history');
    const levels = await this.calculations.withdraw(tx, { historyId, actor, prepared }, published);
    const data = { ...notice, levels: [], withdrawn: levels.map(({ date }) => date) };
    this.feed.append(tx, { type: 'restatement', index: index.id, data });
    const subject = `index:${index.id}`;
    const details = { ...notice, ...auditDetailsOf(levels) };
    this.audit.record(tx, { actor, action: 'level.withdrawn', subject, details });
  }

  /** Writes the audit entry, and returns the feed's event. */
  private recordPublication(tx: Transaction, stored: StoredDay, manifest?: string): NewFeedEvent {
    const { index, actor } = stored;
    const { date, level, version, carried } = stored.level;
    const subject = `index:${index.id}`;
    const manifests = manifest ? { [date]: manifest } : {};
    const details = { ...auditDetailsOf([stored.level]), manifests };
    this.audit.record(tx, { actor, action: 'level.published', subject, details });
    const data = { date, level, version, carried, manifest: manifest ?? null };
    return { type: 'publication', index: index.id, data };
  }

  /** The same, if the day is the first of a new version of its engine. */
  private recordEngineChange(tx: Transaction, stored: StoredDay): NewFeedEvent[] {
    const { index, actor, prepared, day } = stored;
    const change = engineChangeOn(prepared, day.date);
    if (!change) return [];
    const { details, text } = change;
    const subject = `index:${index.id}`;
    this.audit.record(tx, { actor, action: 'index.engine-upgraded', subject, details });
    const data = { subject: 'engine-version', text, effectiveDate: day.date };
    return [{ type: 'announcement', index: index.id, data }];
  }

  /** Returns the SHA-256 of each stored manifest. A manifest holds those of its files. */
  private async storeFiles(tx: Transaction, days: readonly StoredDay[]) {
    const manifests = new Map<StoredLevel, string>();
    const live = days.filter(({ index, day }) => hasStoredFiles(index, day.date));
    for (const some of slicesOf(live, DAYS_PER_INSERT)) {
      const rendered = new Map<number, RenderedFile[]>();
      for await (const { index, prepared, day, level } of paced(some)) {
        const files = renderFiles(index, prepared, day, level.version);
        rendered.set(level.id, files);
        manifests.set(level, required(files.at(-1), 'a manifest').sha256);
      }
      await this.files.store(tx, rendered);
    }
    return manifests;
  }
}

function calculationOf(
  kind: 'daily' | 'restatement',
  { index, actor, prepared }: Publication,
  days: readonly CalculatedDay[],
  lastDay: CalculatedDay,
): NewCalculation {
  const calendar = prepared.facts.calendars.get(index.definition.calendar);
  const launchedThrough = required(index.launchedThrough, 'a launched index');
  const records = days.map((day) =>
    recordOf(day, day === lastDay || day.date >= launchedThrough || isMonthEnd(calendar, day.date)),
  );
  const historyId = required(index.historyId, 'a history');
  return { historyId, kind, actor, prepared, days: records, lastDay };
}
