import { Injectable } from '@nestjs/common';
import { type Index, isBackTested } from '#indices';
import { Database } from '#platform';
import type { CalendarDate } from '#values';
import { type LevelRange, Levels, type StoredLevel } from './levels.js';
import { Replayer } from './replayer.js';

export const WEIGHT_SAMPLES = 40;

/** What an index held on a day, with the prices and weights of that day. */
@Injectable()
export class Constituents {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
  ) {}

  async on(index: Index, date: CalendarDate | 'latest', version?: number) {
    return this.of(index, await this.levels.get(this.database, index, date, version));
  }

  /** Weights on days spread evenly over a range, the first and the last among them. */
  async weights(index: Index, range: LevelRange) {
    const levels = await this.levels.between(this.database, index, range);
    const stride = Math.max(1, Math.ceil((levels.length - 1) / (WEIGHT_SAMPLES - 1)));
    const items = [];
    for (const level of levels.filter((_, at) => at % stride === 0 || at === levels.length - 1)) {
      const { holdings } = await this.of(index, level);
      items.push({
        date: level.date,
        weights: holdings.map(({ symbol, weight }) => ({ symbol, weight })),
      });
    }
    return { items, next: null };
  }

  private async of(index: Index, stored: StoredLevel) {
    const { day, prepared } = await this.replayer.replay(this.database, stored);
    const { date, version, level } = stored;
    const { holdings, divisor, proForma } = day.report();
    const named = holdings.map((holding) => ({
      ...holding,
      name: prepared.facts.instrument(holding.symbol, date).details.name,
    }));
    const backTested = isBackTested(index, date);
    return {
      index: index.id,
      date,
      version,
      level,
      backTested,
      divisor,
      holdings: named,
      proForma,
    };
  }
}
