import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  auditDetailsOf,
  Calculations,
  isMonthEnd,
  type Prepared,
  recordOf,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import { paced, type Transaction } from '#platform';
import { type JsonObject, required } from '#values';
import { engineChangeOn } from './engine-change.js';
import { Feed } from './feed.js';
import { Files, hasStoredFiles } from './files.js';
import { renderFiles } from './files/render.js';

export interface Publication {
  /** Locked by the caller, who also holds the batch that `prepared` pins. */
  readonly index: Index;
  readonly actor: Actor;
  readonly prepared: Prepared;
}

export interface RestatedDays extends Publication {
  /** The days that get a new version, oldest first. At least one. */
  readonly days: readonly CalculatedDay[];
  /** The index's latest day as recalculated, whether or not it is among them. */
  readonly lastDay: CalculatedDay;
  /** The cause and the impact, for the feed and the audit log. */
  readonly notice: JsonObject;
}

/** The only writer of a live index's levels: all of a publication commits together, or none of it. */
@Injectable()
export class Publisher {
  constructor(
    private readonly calculations: Calculations,
    private readonly files: Files,
    private readonly feed: Feed,
    private readonly audit: Audit,
  ) {}

  async publish(
    tx: Transaction,
    publication: Publication,
    day: CalculatedDay,
  ): Promise<StoredLevel> {
    const { index, actor } = publication;
    const levels = await this.store(tx, 'daily', { ...publication, days: [day], lastDay: day });
    const stored = required(levels[0], 'a level');
    const { date, level, version, carried } = stored;
    const manifests = await this.storeFiles(tx, publication, [day], levels);
    this.recordEngineChange(tx, publication, day);
    this.feed.append(tx, {
      type: 'publication',
      index: index.id,
      data: { date, level, version, carried, manifest: manifests[date] ?? null },
    });
    const subject = `index:${index.id}`;
    const details = { ...auditDetailsOf(levels), manifests };
    this.audit.record(tx, { actor, action: 'level.published', subject, details });
    return stored;
  }

  async restate(tx: Transaction, restated: RestatedDays): Promise<StoredLevel[]> {
    const { index, actor, notice } = restated;
    const levels = await this.store(tx, 'restatement', restated);
    const manifests = await this.storeFiles(tx, restated, restated.days, levels);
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

  private recordEngineChange(tx: Transaction, publication: Publication, day: CalculatedDay): void {
    const { index, actor, prepared } = publication;
    const change = engineChangeOn(prepared, day.date);
    if (!change) return;
    const { details, text } = change;
    const data = { subject: 'engine-version', text, effectiveDate: day.date };
    this.feed.append(tx, { type: 'announcement', index: index.id, data });
    const subject = `index:${index.id}`;
    this.audit.record(tx, { actor, action: 'index.engine-upgraded', subject, details });
  }

  /** Returns the SHA-256 of each stored manifest, by date. A manifest holds those of its files. */
  private async storeFiles(
    tx: Transaction,
    { index, prepared }: Publication,
    days: readonly CalculatedDay[],
    levels: readonly StoredLevel[],
  ): Promise<Record<string, string>> {
    const byDate = new Map(levels.map((level) => [level.date, level]));
    const manifests: Record<string, string> = {};
    for await (const day of paced(days.filter(({ date }) => hasStoredFiles(index, date)))) {
      const { id, version } = required(byDate.get(day.date), 'the level of a day');
      const files = renderFiles(index, prepared, day, version);
      await this.files.store(tx, id, files);
      manifests[day.date] = required(files.at(-1), 'a manifest').sha256;
    }
    return manifests;
  }

  private store(
    tx: Transaction,
    kind: 'daily' | 'restatement',
    { index, actor, prepared, days, lastDay }: Omit<RestatedDays, 'notice'>,
  ): Promise<StoredLevel[]> {
    const calendar = prepared.facts.calendars.get(index.definition.calendar);
    const launchedThrough = required(index.launchedThrough, 'a launched index');
    const records = days.map((day) =>
      recordOf(
        day,
        day === lastDay || day.date >= launchedThrough || isMonthEnd(calendar, day.date),
      ),
    );
    const historyId = required(index.historyId, 'a history');
    return this.calculations.store(tx, {
      historyId,
      kind,
      actor,
      prepared,
      days: records,
      lastDay,
    });
  }
}
