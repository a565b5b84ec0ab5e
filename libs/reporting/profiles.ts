import { Injectable } from '@nestjs/common';
import { compositionOf, keyFactsOf } from '#analytics';
import { Replayer } from '#calculation';
import { backTestedThrough, type Index } from '#indices';
import { Database } from '#platform';
import type { CalendarDate } from '#values';
import { ReferenceData } from './reference-data.js';
import { Spans } from './spans.js';

export type Profile = Awaited<ReturnType<Profiles['of']>>;

/** What an index is, and what it holds. */
@Injectable()
export class Profiles {
  constructor(
    private readonly database: Database,
    private readonly spans: Spans,
    private readonly replayer: Replayer,
    private readonly reference: ReferenceData,
  ) {}

  /** At the last close on or before a day, or at the latest. */
  async of(index: Index, day: CalendarDate | undefined) {
    const stored = await this.spans.closeOf(index, day);
    const { date, level } = stored;
    const { holdings } = (await this.replayer.replay(this.database, stored)).day.report();
    const symbols = holdings.map(({ symbol }) => symbol);
    const life = { date, backTestedThrough: backTestedThrough(index), finalDay: index.finalDay };
    return {
      index: index.id,
      date,
      level,
      keyFacts: keyFactsOf(index.definition, life),
      ...compositionOf(holdings, await this.reference.classifying(symbols, date), date),
    };
  }
}
