import { Injectable } from '@nestjs/common';
import { Calculations, Calculator, daysOf, Levels, type Overrides, type Pins } from '#calculation';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import type { Reader } from '#platform';
import { type CalendarDate, type Decimal, InputError, required, ZERO } from '#values';
import { type LaterImpact, laterImpactOf, NO_LATER_IMPACT, sizeOf } from './later-impact.js';
import type { Recalculation } from './recalculator.js';

/** Business days. A strategy may act on its state only after a lag. */
const PROJECTED_DAYS = 5;

/** Steps an index past its latest day with no price changed, to see what its state would bring. */
@Injectable()
export class Projector {
  constructor(
    private readonly calculator: Calculator,
    private readonly calculations: Calculations,
    private readonly levels: Levels,
  ) {}

  /** Compares going on from the published state with going on from the recalculated one. */
  async laterImpact(
    reader: Reader,
    index: Index,
    { prepared, published, changed, lastDay, days }: Recalculation,
    { upstream }: Overrides,
  ): Promise<LaterImpact> {
    const level = published.levels.at(-1);
    if (!level || !lastDay || changed.at(-1) !== lastDay) return NO_LATER_IMPACT;
    if (!hasDayAfter(index, level.date)) return NO_LATER_IMPACT;
    const pins = { ...prepared.pins, startLevelId: level.id };
    const project = (overrides: Overrides) =>
      this.project(reader, index, pins, level.date, overrides);
    const before = days.find(({ date }) => date === published.levels.at(-2)?.date);
    return laterImpactOf(
      { latest: await published.replay(level), days: await project({ upstream }) },
      { latest: lastDay, days: await project({ upstream, after: lastDay.checkpoint() }) },
      {
        thresholdBps: index.definition.corrections.thresholdBps,
        errorBeforeBps: before?.changeBps ?? '0',
        errorsBps: days.flatMap(({ changeBps }) => changeBps ?? []),
      },
    );
  }

  /**
   * For corrections that cannot be recalculated: how far the batches after `before` move the next level,
   * if the index goes on from its published state.
   */
  async moveOfNextLevel(
    reader: Reader,
    index: Index,
    before: number,
    batch: number,
  ): Promise<Decimal> {
    const level = required(await this.levels.latest(reader, index), 'a published level');
    if (!hasDayAfter(index, level.date)) return ZERO;
    const pins = await this.calculator.pin(reader, index, batch, level);
    const used = await this.calculations.get(reader, level.calculationId);
    const oldPins = { ...pins, upstream: used.upstream, batch: Math.max(before, used.batch) };
    const [old] = await this.project(reader, index, oldPins, level.date);
    const [next] = await this.project(reader, index, pins, level.date);
    return old && next ? sizeOf(old.level, next.level) : ZERO;
  }

  /** The days that can be calculated, up to the first that cannot. */
  private async project(
    reader: Reader,
    { definition }: Index,
    pins: Pins,
    latest: CalendarDate,
    overrides: Overrides = {},
  ): Promise<CalculatedDay[]> {
    const days: CalculatedDay[] = [];
    try {
      const calendar = await this.calculator.calendar(reader, definition, pins.batch);
      const left = calendar.countBetween(latest, calendar.lastDate);
      const to = calendar.shift(calendar.next(latest), Math.min(PROJECTED_DAYS, left) - 1);
      const frozen = { ...overrides, factsThrough: latest };
      const prepared = await this.calculator.prepareWith(reader, definition, pins, to, frozen);
      for await (const day of daysOf(prepared, { pricesAgeUntil: latest })) days.push(day);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return days;
  }
}

function hasDayAfter({ status, finalDay }: Index, date: CalendarDate): boolean {
  return status === 'live' && (!finalDay || date < finalDay);
}
