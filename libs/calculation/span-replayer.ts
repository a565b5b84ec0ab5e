import { Injectable } from '@nestjs/common';
import type { CalculatedDay } from '#engines';
import { type Reader, sha256 } from '#platform';
import { InputError, required } from '#values';
import { Calculations } from './calculations.js';
import { Calculator } from './calculator.js';
import { stateTextOf } from './day-record.js';
import { Levels, type StoredLevel } from './levels.js';
import { daysOf } from './prepared.js';
import { notReproduced, Replayer } from './replayer.js';

/** Bounds the facts that are in memory at once. */
const MAX_DAYS_AT_ONCE = 270;

/**
 * Calculates consecutive stored levels again. Each live day is a calculation of its own, and loading
 * the facts of each is slow. So such days are first tried together on the pins of the newest, and a day
 * counts only if it gives the very state that was stored. Any other is replayed from its own pins.
 */
@Injectable()
export class SpanReplayer {
  constructor(
    private readonly calculator: Calculator,
    private readonly calculations: Calculations,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
  ) {}

  /** The days after the first of `levels`, which are consecutive and oldest first. */
  async *replay(reader: Reader, levels: readonly StoredLevel[]): AsyncGenerator<CalculatedDay> {
    let reach = MAX_DAYS_AT_ONCE;
    for (let done = 0; done < levels.length - 1;) {
      const previous = required(levels[done], 'a level');
      const next = levels.slice(done + 1, done + 1 + reach);
      const own = leading(next, (each) => each.calculationId === next[0]?.calculationId);
      const withStates = previous.hasState ? leading(next, (each) => each.hasState) : [];
      const isTogether = withStates.length > own.length;
      const count = isTogether
        ? yield* this.together(reader, previous, withStates)
        : yield* this.ofOneCalculation(reader, previous, own);
      done += count;
      // A correction that was not restated may spoil many days, so each new try starts small.
      reach = isTogether && count < withStates.length ? 1 : Math.min(2 * reach, MAX_DAYS_AT_ONCE);
    }
  }

  private async *ofOneCalculation(
    reader: Reader,
    previous: StoredLevel,
    levels: readonly StoredLevel[],
  ): AsyncGenerator<CalculatedDay, number> {
    const first = required(levels[0], 'a level');
    const last = required(levels.at(-1), 'a level');
    const { prepared } = await this.replayer.prepare(reader, first, last.date);
    const start = prepared.after?.date;
    if (start && start > previous.date) {
      // It went on from a day that has been withdrawn since.
      const withdrawn = await this.levels.inForceAt(reader, start, first);
      yield* this.ofOneCalculation(reader, previous, [withdrawn]);
    }
    const unmet = new Map(levels.map((level) => [level.date, level]));
    for await (const day of daysOf(prepared)) {
      if (day.date <= previous.date) continue;
      // A day that has been withdrawn since has no level, but its gains are part of the next one's.
      const level = unmet.get(day.date);
      if (level && level.level !== day.level) throw notReproduced(prepared, level, day);
      unmet.delete(day.date);
      yield day;
    }
    const [missed] = unmet.values();
    if (missed) throw notReproduced(prepared, missed, undefined);
    return levels.length;
  }

  /** Stops before the first day that comes out otherwise, and returns the number of those before it. */
  private async *together(
    reader: Reader,
    previous: StoredLevel,
    levels: readonly StoredLevel[],
  ): AsyncGenerator<CalculatedDay, number> {
    const newest = Math.max(...levels.map(({ calculationId }) => calculationId));
    const pins = { ...(await this.calculations.get(reader, newest)), startLevelId: previous.id };
    let count = 0;
    try {
      const [prepared, hashes] = await Promise.all([
        this.calculator.prepare(reader, pins, required(levels.at(-1), 'a level').date),
        this.levels.stateHashes(reader, levels),
      ]);
      for await (const day of daysOf(prepared)) {
        const level = levels[count];
        if (level?.level !== day.level || hashes.get(level.id) !== sha256(stateTextOf(day))) break;
        yield day;
        count++;
      }
    } catch (error) {
      // Later facts may give no level at all for an earlier day, as when a price has been withdrawn.
      if (!(error instanceof InputError)) throw error;
    }
    return count;
  }
}

function leading<Item>(items: readonly Item[], passes: (item: Item) => boolean): readonly Item[] {
  const end = items.findIndex((item) => !passes(item));
  return end < 0 ? items : items.slice(0, end);
}
