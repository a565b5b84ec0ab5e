import { Injectable } from '@nestjs/common';
import { Calculator, Inputs, Levels, type Prepared } from '#calculation';
import type { Calendar } from '#calendars';
import { actionKey, type CorporateAction } from '#facts';
import { type Index, Indices } from '#indices';
import { type BatchCheckResult, BatchHooks, type WrittenBatch } from '#market-data';
import { Clock, type Transaction } from '#platform';
import { Announcements } from '#publication';
import { type CalendarDate, dateAt, groupBy, InputError, plural } from '#values';
import { resizedBy } from './action-effects.js';

/** Business days from the announcement to the ex-date. */
export const SHARE_CHANGE_NOTICE_DAYS = 2;

const KIND = 'share-change';

const isShareChange = ({ type }: CorporateAction) => type === KIND;

/** Tells subscribers of each coming change of shares outstanding that an index will apply. */
@Injectable()
export class ShareChangeNotices {
  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly announcements: Announcements,
    private readonly clock: Clock,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('share-changes', (tx, written) => this.check(tx, written));
  }

  /** For a change that was on record before the index went live, or took the member in. */
  async afterPublication(tx: Transaction, index: Index, { facts, request, pins }: Prepared) {
    const coming = facts.records.actions.filter(
      (action) => isShareChange(action) && action.exDate > request.to,
    );
    if (coming.length > 0) await this.announce(tx, index, pins.batch, coming);
  }

  private async check(tx: Transaction, written: WrittenBatch): Promise<BatchCheckResult> {
    const { batch, actions, replacedActions } = written;
    const changes = [...actions, ...replacedActions.map(({ old }) => old)].filter(isShareChange);
    if (changes.length === 0) return {};
    const holders = await this.inputs.holdersOf(tx, [
      ...new Set(changes.map((each) => each.symbol)),
    ]);
    const warnings: string[] = [];
    for (const index of await this.indices.getMany(tx, [...holders.keys()])) {
      const held = holders.get(index.id);
      const coming = changes.filter(
        ({ symbol, exDate }) => held && held.lastDate < exDate && held.symbols.includes(symbol),
      );
      if (index.status !== 'live' || coming.length === 0) continue;
      warnings.push(...(await this.announce(tx, index, batch, coming)));
    }
    return { warnings };
  }

  /** Announces what differs from the last announcement of each. Returns a warning for each late one. */
  private async announce(
    tx: Transaction,
    index: Index,
    batch: number,
    changes: readonly CorporateAction[],
  ): Promise<string[]> {
    const calendar = await this.calculator.calendar(tx, index.definition, batch);
    const applied = await this.appliedBy(tx, index, batch, calendar, changes);
    if (!applied) return [];
    const warnings: string[] = [];
    for (const [key, { symbol, exDate }] of new Map(
      changes.map((each) => [actionKey(each), each]),
    )) {
      const about = { kind: KIND, symbol, effectiveDate: exDate };
      const shares = applied.get(key)?.amount;
      if ((await this.announcements.latest(tx, index.id, about))?.shares === shares) continue;
      this.announcements.append(tx, [index.id], {
        ...about,
        ...wordsOf(symbol, exDate, shares),
        shares,
      });
      if (shares === undefined || !this.isLate(calendar, exDate)) continue;
      warnings.push(
        `the ${key} gives the subscribers of ${index.id} less than ` +
          `${plural(SHARE_CHANGE_NOTICE_DAYS, 'business day')} of notice. It still applies on that day`,
      );
    }
    return warnings;
  }

  /** By key, those on record that change the index's shares. Nothing if its open cannot be worked out. */
  private async appliedBy(
    tx: Transaction,
    index: Index,
    batch: number,
    calendar: Calendar,
    changes: readonly CorporateAction[],
  ): Promise<Map<string, CorporateAction> | undefined> {
    const keys = new Set(changes.map(actionKey));
    const last = await this.levels.get(tx, index, 'latest');
    const pins = await this.calculator.pin(tx, index, batch, last);
    try {
      const prepared = await this.calculator.prepare(tx, pins, calendar.next(last.date));
      const onRecord = prepared.facts.records.actions.filter((each) => keys.has(actionKey(each)));
      const applied = [...groupBy(onRecord, ({ exDate }) => exDate)].flatMap(([exDate, ofDay]) =>
        resizedBy(prepared, exDate, ofDay),
      );
      return new Map(applied.map((action) => [actionKey(action), action]));
    } catch (error) {
      // The action's preview, or the day itself, reports the fault.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private isLate(calendar: Calendar, exDate: CalendarDate): boolean {
    const today = dateAt(this.clock.now(), calendar.timeZone);
    if (exDate <= today) return true;
    if (!calendar.covers(exDate)) return false;
    const earliest = calendar.shift(calendar.onOrBefore(today), SHARE_CHANGE_NOTICE_DAYS);
    return calendar.onOrAfter(exDate) < earliest;
  }
}

function wordsOf(symbol: string, exDate: CalendarDate, shares: string | undefined) {
  if (shares === undefined) {
    return {
      subject: `Share change of ${symbol} cancelled`,
      text: `The change in the index shares of ${symbol} that was announced for ${exDate} will not be made.`,
    };
  }
  return {
    subject: `Share change of ${symbol}`,
    text: `${symbol} will have ${shares} shares outstanding. Its index shares change with them at the open of ${exDate}.`,
  };
}
