import { Injectable } from '@nestjs/common';
import type { CalculatedDay, Checkpoint } from '#engines';
import { ConflictError, type Reader } from '#platform';
import type { CalendarDate } from '#values';
import { type Calculation, Calculations } from './calculations.js';
import { Calculator } from './calculator.js';
import { Levels, type StoredLevel } from './levels.js';
import { daysOf, type Prepared } from './prepared.js';

export interface Replay {
  readonly calculation: Calculation;
  readonly prepared: Prepared;
  /** Traced. */
  readonly day: CalculatedDay;
  /** The state that the day went on from. The first day has none. */
  startingPoint(): Checkpoint | undefined;
}

/** Calculates a stored level again from its pins. That is how its terms and holdings are known. */
@Injectable()
export class Replayer {
  constructor(
    private readonly calculator: Calculator,
    private readonly calculations: Calculations,
    private readonly levels: Levels,
  ) {}

  /** Refuses to give terms that are not those of the stored level. */
  async replay(reader: Reader, level: StoredLevel): Promise<Replay> {
    const { calculation, prepared } = await this.prepare(reader, level, level.date);
    let [previous, day]: (CalculatedDay | undefined)[] = [];
    for await (const each of daysOf(prepared, { trace: true })) [previous, day] = [day, each];
    const startingPoint = () => previous?.checkpoint() ?? prepared.after;
    if (day?.date === level.date && day.level === level.level)
      return { calculation, prepared, day, startingPoint };
    throw notReproduced(prepared, level, day);
  }

  /** Loads a level's own calculation, from its last state before that level through `to`. */
  async prepare(reader: Reader, level: StoredLevel, to: CalendarDate) {
    const calculation = await this.calculations.get(reader, level.calculationId);
    const start = await this.levels.resumableWithin(reader, level, calculation.firstDate);
    const pins = { ...calculation, startLevelId: start?.id ?? calculation.startLevelId };
    return { calculation, prepared: await this.calculator.prepare(reader, pins, to) };
  }
}

export function notReproduced(
  { pins }: Prepared,
  level: StoredLevel,
  day: CalculatedDay | undefined,
) {
  return new ConflictError(
    `the level of ${pins.indexId} on ${level.date} is stored as ${level.level}, but its inputs ` +
      `give ${day?.level ?? 'none'}. Run indexdesk verify.`,
  );
}
