import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Calculator, Changes, daysOf, Inputs, Levels, type StoredLevel } from '#calculation';
import type { CalculatedDay } from '#engines';
import { type Index, Indices } from '#indices';
import { type BatchCheckResult, BatchHooks, FactStore, type WrittenBatch } from '#market-data';
import type { Reader, Transaction } from '#platform';
import { Files, hasSameOpening, Publisher, renderFiles } from '#publication';
import { addDays, type CalendarDate, groupBy, InputError, required } from '#values';
import { inputErrorOf } from './difference-finder.js';
import { Recalculator } from './recalculator.js';

const CAUSE = 'A late corporate action';

/**
 * Reissues a day's files when a corporate action of the next day arrives after them, so that their
 * `open` file shows it. The day gets its next version, with the level that it had.
 */
@Injectable()
export class OpenFiles {
  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly store: FactStore,
    private readonly levels: Levels,
    private readonly changes: Changes,
    private readonly calculator: Calculator,
    private readonly recalculator: Recalculator,
    private readonly files: Files,
    private readonly publisher: Publisher,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('open-files', (tx, written) => this.check(tx, written));
  }

  /** Call when a restatement has been published whose first day is `first`. */
  async reissueBefore(tx: Transaction, index: Index, batch: number, first: CalculatedDay) {
    const { engine, startDate } = index.definition;
    if (!engine.open || first.date <= startDate) return;
    if (!(await this.mayHaveAction(tx, index, first))) return;
    const calendar = await this.calculator.calendar(tx, index.definition, batch);
    const [level] = await this.levels.between(tx, index, {
      from: calendar.previous(first.date),
      to: addDays(first.date, -1),
    });
    if (level) await this.reissue(tx, index, batch, level).catch(inputErrorOf);
  }

  /** One that has been cancelled is no longer in the journal, but left changes in an earlier version. */
  private async mayHaveAction(reader: Reader, index: Index, day: CalculatedDay): Promise<boolean> {
    if (day.journal.actions.size > 0) return true;
    const versions = await this.levels.versions(reader, index, day.date);
    const ids = versions.map(({ id }) => id);
    return (await this.changes.ofLevels(reader, ids)).length > 0;
  }

  private async check(tx: Transaction, written: WrittenBatch): Promise<BatchCheckResult> {
    const { batch, isDryRun } = written;
    const warnings: string[] = [];
    for (const [id, dates] of isDryRun ? [] : await this.concerned(tx, written)) {
      const index = await this.indices.get(tx, id);
      if (index.status !== 'live' || !index.definition.engine.open) continue;
      const last = required(await this.levels.latest(tx, index), 'a published level');
      const calendar = await this.calculator.calendar(tx, index.definition, batch);
      const isNext = (date: CalendarDate) => last.date < date && date <= calendar.next(last.date);
      if (!dates.some(isNext) || index.finalDay === last.date) continue;
      const locked = await this.indices.lock(tx, id);
      const version = await this.reissue(tx, locked, batch, last).catch(inputErrorOf);
      const file = `the open file of ${id} for ${last.date}`;
      if (version instanceof InputError)
        warnings.push(`${file} is not reissued: ${version.message}`);
      else if (version) warnings.push(`${file} is reissued as version ${version}`);
    }
    return { warnings };
  }

  /** By index, the days of the batch's actions in its holdings, and of its committee's decisions. */
  private async concerned(reader: Reader, written: WrittenBatch) {
    const { batch, kind, actions, replacedActions } = written;
    const all = [...actions, ...replacedActions.map(({ old }) => old)];
    const bySymbol = groupBy(all, ({ symbol }) => symbol);
    const days = new Map<string, CalendarDate[]>();
    if (all.length > 0) {
      for (const [id, held] of await this.inputs.holdersOf(reader, [...bySymbol.keys()])) {
        const own = held.symbols.flatMap((symbol) => bySymbol.get(symbol) ?? []);
        const ahead = own.map(({ exDate }) => exDate).filter((date) => date > held.lastDate);
        if (ahead.length > 0) days.set(id, ahead);
      }
    }
    if (kind !== 'decision') return days;
    const { indices } = await this.store.changesBetween(reader, batch - 1, batch);
    for (const { index, from } of indices) {
      for (const { id } of await this.indices.families(reader, [index])) {
        days.set(id, [...(days.get(id) ?? []), from]);
      }
    }
    return days;
  }

  /** Returns the new version, if the day's `open` file was out of date. */
  private async reissue(tx: Transaction, index: Index, batch: number, level: StoredLevel) {
    const { date } = level;
    const day = await this.dayIfOpeningDiffers(tx, index, batch, level);
    if (!day) return undefined;
    const found = await this.recalculator.recalculate(tx, index, { batch, from: date });
    const { prepared, lastDay } = found;
    if (found.days.length > 0 || !lastDay) {
      throw new InputError(
        'the day has an error that is not restated, which its files would take in',
      );
    }
    const text = `The open file of ${index.id} for ${date} is reissued. The level is unchanged.`;
    const notice = { cause: CAUSE, firstDate: date, impactBps: '0', reissued: 'open', text };
    const publication = { index, actor: SYSTEM, prepared, notice, days: [day], lastDay };
    return (await this.publisher.restate(tx, publication))[0]?.version;
  }

  private async dayIfOpeningDiffers(
    reader: Reader,
    index: Index,
    batch: number,
    level: StoredLevel,
  ) {
    const start = await this.recalculator.lastGoodState(reader, index, level.date);
    const pins = await this.calculator.pin(reader, index, batch, start);
    const prepared = await this.calculator.prepare(reader, pins, level.date);
    let day: CalculatedDay | undefined;
    for await (const each of daysOf(prepared)) day = each;
    if (day?.date !== level.date) return undefined;
    const published = await this.files.read(reader, index, level, ['open.json']);
    const fresh = renderFiles(index, prepared, day, level.version);
    return hasSameOpening(published, fresh) ? undefined : day;
  }
}
