import { Injectable } from '@nestjs/common';
import {
  type Calculation,
  Calculator,
  Changes,
  daysOf,
  Levels,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { isPassingFault, type Reader } from '#platform';
import { hasStoredFiles } from '#publication';
import { type CalendarDate, groupBy, laterOf, messageOf } from '#values';
import { FileChecks } from './file-checks.js';
import { expectSame, Mismatch, nameOf, type Progress } from './findings.js';

/** One index's history, walked in the order in which it was published. */
interface Walk extends Progress {
  readonly reader: Reader;
  readonly index: Index;
  readonly calculator: Calculator;
  /** Each day's latest version so far, which may be a withdrawal. */
  readonly published: Map<CalendarDate, StoredLevel>;
}

/** Calculates all that an index has published again, each calculation from its own pins. */
@Injectable()
export class ReplayChecks {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly changes: Changes,
    private readonly batches: Batches,
    private readonly fileChecks: FileChecks,
  ) {}

  async check(
    reader: Reader,
    index: Index,
    stored: ReadonlyMap<Calculation, readonly StoredLevel[]>,
    progress: Progress,
  ): Promise<void> {
    // A store of its own, so that no cached fact stands in for one that was altered in its table.
    const calculator = new Calculator(this.indices, this.levels, new FactStore(this.batches));
    const walk: Walk = { ...progress, reader, index, calculator, published: new Map() };
    for (const [calculation, levels] of stored) {
      checkVersions(walk, levels);
      if (levels.every(({ withdrawn }) => withdrawn))
        await this.checkWithdrawals(walk, calculation, levels);
      else
        await this.replay(walk, calculation, levels).catch((error: unknown) =>
          explain(calculation, error),
        );
      for (const level of levels) walk.published.set(level.date, level);
      walk.tally.calculations++;
    }
  }

  private async checkWithdrawals(
    walk: Walk,
    { definitionVersion, batch }: Calculation,
    levels: readonly StoredLevel[],
  ) {
    const { reader, index, calculator } = walk;
    const definition = await this.indices.definition(reader, index.id, definitionVersion);
    const calendar = await calculator.calendar(reader, definition, batch);
    const open = levels.find(({ date }) => calendar.isBusinessDay(date));
    if (open) throw new Mismatch(`${nameOf(open)}: it withdraws the level of a business day`);
  }

  /** A restatement answers for every day through the latest: those that it left must still follow. */
  private async replay(walk: Walk, calculation: Calculation, levels: readonly StoredLevel[]) {
    const { reader, index, calculator, published, tally } = walk;
    const inForce = [...published.values()].filter(({ withdrawn }) => !withdrawn);
    checkStart(calculation, inForce);
    const to = inForce.map(({ date }) => date).reduce(laterOf, calculation.lastDate);
    const prepared = await calculator.prepare(reader, calculation, to);
    const unmet = new Map(levels.map((level) => [level.date, level]));
    const rows = groupBy(
      await this.changes.ofLevels(
        reader,
        levels.map(({ id }) => id),
      ),
      ({ levelId }) => levelId,
    );
    for await (const day of daysOf(prepared)) {
      walk.onDay(day.date);
      const own = unmet.get(day.date);
      const level = own ?? published.get(day.date);
      if (!level || level.withdrawn)
        throw new Mismatch(`${day.date} is a business day, but has no level`);
      await this.checkDay(walk, level, day);
      if (!unmet.delete(day.date)) continue;
      const changes = rows.get(level.id)?.map(({ change }) => change);
      expectSame(
        `${nameOf(level)}: the holding or divisor row`,
        changes,
        'its inputs give',
        day.changes(),
      );
      if (hasStoredFiles(index, day.date)) {
        tally.files += await this.fileChecks.check(reader, index, level, prepared, day);
      }
      tally.levels++;
      if (level.hasState) tally.states++;
    }
    const [extra] = unmet.values();
    if (extra) throw new Mismatch(`${nameOf(extra)}: its calculation gives no level for that day`);
  }

  private async checkDay({ reader, index }: Walk, level: StoredLevel, day: CalculatedDay) {
    const calculated = { level: day.level, carried: day.journal.isCarried };
    expectSame(
      `${nameOf(level)}:`,
      { level: level.level, carried: level.carried },
      'its inputs give',
      calculated,
    );
    if (level.hasState) {
      const checkpoint = await this.levels.checkpoint(reader, level.id);
      expectSame(
        `${nameOf(level)}: the checkpoint's`,
        checkpoint,
        'its inputs give',
        day.checkpoint(),
      );
    } else if (level.date >= (index.launchedThrough ?? level.date)) {
      throw new Mismatch(`${nameOf(level)}: its state is gone`);
    }
  }
}

function checkVersions({ published }: Walk, levels: readonly StoredLevel[]): void {
  for (const level of levels) {
    const due = (published.get(level.date)?.version ?? 0) + 1;
    if (level.version !== due) throw new Mismatch(`${nameOf(level)}: version ${due} was due`);
  }
}

/** A new day goes on from the latest level in force, and a restatement from any, or from none. */
function checkStart(
  { kind, startLevelId, firstDate }: Calculation,
  inForce: readonly StoredLevel[],
): void {
  const start = inForce.find(({ id }) => id === startLevelId);
  const isSound =
    kind === 'daily'
      ? start && inForce.every(({ date }) => date <= start.date)
      : start !== undefined || startLevelId === null;
  if (!isSound)
    throw new Mismatch(
      `${firstDate} does not continue from the level that was published before it`,
    );
}

function explain({ id, firstDate }: Calculation, error: unknown): never {
  if (error instanceof Mismatch || isPassingFault(error)) throw error;
  throw new Mismatch(`${firstDate}: calculation ${id} cannot be replayed: ${messageOf(error)}`);
}
