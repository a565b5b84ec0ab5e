import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import {
  auditDetailsOf,
  Calculations,
  Calculator,
  type DayRecord,
  hasSameInputs,
  isMonthEnd,
  Levels,
  type NewCalculation,
  type Pins,
  type Prepared,
  recordOf,
} from '#calculation';
import { lastClosedDay } from '#cycle';
import { type CalculatedDay, fold, RunChecks, whileDataLasts } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, ConflictError, Database, paced, type Reader } from '#platform';
import { type CalendarDate, earlierOf, laterOf, plural } from '#values';

export const MAX_RUN_WARNINGS = 100;

export interface BackTestRequest {
  readonly actor: Actor;
  /** Without it, through the last closed day on which one of its prices is observed. */
  readonly to: CalendarDate | undefined;
  /** An index that is run for another's sake keeps any later levels that it has. */
  readonly isUpstream: boolean;
  onProgress(done: number, total: number): Promise<void>;
}

/** Calculates a draft's whole history, carrying missing values as `calc` does. */
@Injectable()
export class BackTests {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly calculations: Calculations,
    private readonly batches: Batches,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async run(index: Index, request: BackTestRequest): Promise<{ days: number; warnings: string[] }> {
    const { database } = this;
    const pins = await this.calculator.pin(database, index, await this.batches.latest(database));
    const calendar = await this.calculator.calendar(database, index.definition, pins.batch);
    const wanted = request.to
      ? calendar.onOrBefore(earlierOf(request.to, calendar.lastDate))
      : laterOf(lastClosedDay(calendar, this.clock.now()), index.definition.startDate);
    const to = earlierOf(wanted, (await this.lastDayOfLiveParent(index)) ?? wanted);
    const calculatedThrough = await this.calculatedThrough(database, index, pins);
    if (request.isUpstream && calculatedThrough && calculatedThrough >= to) {
      return { days: 0, warnings: [] };
    }
    const prepared = await this.calculator.prepare(database, pins, to);
    const total = calendar.businessDays(index.definition.startDate, to).length;
    const { days, lastDay, warnings } = await calculate(prepared, request, total);
    if (lastDay && lastDay.date !== calculatedThrough) {
      await this.store(index, { kind: 'back-test', actor: request.actor, prepared, days, lastDay });
    }
    return { days: days.length, warnings };
  }

  /** A variant that joins a live family leaves the later days to the daily cycle, and its checks. */
  private async lastDayOfLiveParent({ definition }: Index): Promise<CalendarDate | undefined> {
    const parent =
      definition.variantOf && (await this.indices.get(this.database, definition.family));
    if (!parent || parent.status === 'draft') return undefined;
    return (await this.levels.latest(this.database, parent))?.date;
  }

  /** The last day of the served history, if that was calculated from these very inputs. */
  private async calculatedThrough(
    reader: Reader,
    index: Index,
    pins: Pins,
  ): Promise<CalendarDate | undefined> {
    const last = await this.levels.latest(reader, index);
    const calculation = last && (await this.calculations.get(reader, last.calculationId));
    return calculation && hasSameInputs(calculation, pins) ? calculation.lastDate : undefined;
  }

  /** No lock is held while calculating, so the draft may have moved on meanwhile. */
  private store(draft: Index, calculation: Omit<NewCalculation, 'historyId'>): Promise<void> {
    const { actor, prepared, lastDay } = calculation;
    return this.database.transaction(async (tx) => {
      const index = await this.indices.lock(tx, draft.id);
      if ((await this.calculatedThrough(tx, index, prepared.pins)) === lastDay.date) return;
      if (index.status !== 'draft' || index.definitionVersion !== draft.definitionVersion) {
        throw new ConflictError(`${index.id} was changed or launched during the run`);
      }
      const historyId = await this.calculations.newHistory(tx, index.id);
      const levels = await this.calculations.store(tx, { ...calculation, historyId });
      await this.indices.serveHistory(tx, index.id, historyId);
      const subject = `index:${index.id}`;
      const details = auditDetailsOf(levels);
      this.audit.record(tx, { actor, action: 'index.back-tested', subject, details });
    });
  }
}

async function calculate(prepared: Prepared, request: BackTestRequest, total: number) {
  const { definition, facts, solutions } = prepared;
  const calendar = facts.calendars.get(definition.calendar);
  const walk = request.to ? fold : whileDataLasts;
  const days: DayRecord[] = [];
  const warnings: string[] = [];
  const carried: CalendarDate[] = [];
  const checks = new RunChecks(facts);
  let lastDay: CalculatedDay | undefined;
  for await (const day of paced(walk(definition, facts, { to: prepared.request.to, solutions }))) {
    days.push(recordOf(day, isMonthEnd(calendar, day.date)));
    warnings.push(...checks.add(definition, day).map((warning) => `${day.date}: ${warning}`));
    if (day.journal.withoutHolidays(day.journal.carried).length > 0) carried.push(day.date);
    lastDay = day;
    await request.onProgress(days.length, total);
  }
  if (lastDay) days[days.length - 1] = recordOf(lastDay);
  if (carried[0]) {
    warnings.unshift(
      `prices were carried on ${plural(carried.length, 'day')}, first on ${carried[0]}`,
    );
  }
  const rates = [...checks.carriedValues()].filter(({ kind }) => kind === 'exchange-rate');
  const all = [
    ...[...checks.summaries()].map(({ message }) => message),
    ...warnings,
    ...rates.map(({ message }) => message),
    ...checks.doubtfulCloses(lastDay?.date),
    ...checks.doubtfulActions(lastDay?.date),
  ];
  return { days, lastDay, warnings: all.slice(0, MAX_RUN_WARNINGS) };
}
