import { Injectable } from '@nestjs/common';
import { Calculations, Calculator, Changes, daysOf, Levels, type StoredLevel } from '#calculation';
import type { AsText, CalculatedDay, Change } from '#engines';
import type { Index } from '#indices';
import { ConflictError, type Reader } from '#platform';
import { type CalendarDate, compareText, groupBy } from '#values';

/** The levels in force over a span, with what lies behind them. Ask for days in their order. */
export interface PublishedSpan {
  readonly levels: readonly StoredLevel[];
  /** Whether a recalculated day has the same level, holdings, divisor and state. */
  matches(level: StoredLevel, day: CalculatedDay): Promise<boolean>;
  /** The day as its own pins give it. */
  replay(level: StoredLevel): Promise<CalculatedDay>;
}

interface Walk {
  readonly days: AsyncGenerator<CalculatedDay, void>;
  day?: CalculatedDay;
}

/** Reads what was published, and calculates it again only where too little of it is stored. */
@Injectable()
export class PublishedDays {
  constructor(
    private readonly levels: Levels,
    private readonly changes: Changes,
    private readonly calculations: Calculations,
    private readonly calculator: Calculator,
  ) {}

  async since(reader: Reader, index: Index, from?: CalendarDate): Promise<PublishedSpan> {
    const levels = await this.levels.between(reader, index, { from });
    const ids = levels.map(({ id }) => id);
    const changes = groupBy(await this.changes.ofLevels(reader, ids), ({ levelId }) => levelId);
    const walks = new Map<number, Walk>();
    const replay = (level: StoredLevel) => this.replay(reader, walks, level);
    const matches = async (level: StoredLevel, day: CalculatedDay) => {
      if (level.level !== day.level || level.carried !== day.journal.isCarried) return false;
      const stored = changes.get(level.id)?.map(({ change }) => change) ?? [];
      if (textOf(stored) !== textOf(day.changes())) return false;
      const checkpoint = level.hasState
        ? await this.levels.checkpoint(reader, level.id)
        : (await replay(level)).checkpoint();
      return JSON.stringify(checkpoint) === JSON.stringify(day.checkpoint());
    };
    return { levels, matches, replay };
  }

  /** Each calculation is walked once, however many of its days are asked for. */
  private async replay(reader: Reader, walks: Map<number, Walk>, level: StoredLevel) {
    const walk = walks.get(level.calculationId) ?? (await this.walkTo(reader, level));
    walks.set(level.calculationId, walk);
    while (!walk.day || walk.day.date < level.date) {
      const { value } = await walk.days.next();
      if (!value) break;
      walk.day = value;
    }
    if (walk.day?.date === level.date && walk.day.level === level.level) return walk.day;
    throw new ConflictError(
      `the stored level of ${level.date} is not what its inputs give. Run indexdesk verify.`,
    );
  }

  private async walkTo(reader: Reader, level: StoredLevel): Promise<Walk> {
    const calculation = await this.calculations.get(reader, level.calculationId);
    const start = await this.levels.resumableWithin(reader, level, calculation.firstDate);
    const pins = { ...calculation, startLevelId: start?.id ?? calculation.startLevelId };
    return { days: daysOf(await this.calculator.prepare(reader, pins, calculation.lastDate)) };
  }
}

/** The order of keys is no difference. */
function textOf(changes: readonly AsText<Change>[]): string {
  const entries = changes.map((each) => Object.entries(each).sort(([a], [b]) => compareText(a, b)));
  return JSON.stringify(entries);
}
