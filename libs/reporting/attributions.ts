import { Injectable } from '@nestjs/common';
import { type Attribution, attributionOf, Ledger } from '#analytics';
import { Levels, Replayer, SpanReplayer } from '#calculation';
import type { Index } from '#indices';
import { Database } from '#platform';
import { addDays, type CalendarDate } from '#values';
import { ReferenceData } from './reference-data.js';
import { type Span, Spans } from './spans.js';

/** Says what moved an index. The gains are those of its engine's own steps, replayed from their pins. */
@Injectable()
export class Attributions {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly spans: Spans,
    private readonly replayer: Replayer,
    private readonly spanReplayer: SpanReplayer,
    private readonly reference: ReferenceData,
  ) {}

  /** Of each day's latest version. Without `from`, the span is its last day. */
  async over(index: Index, { from, to }: Span) {
    const levels = await this.spans.levelsOf(index, {
      from: from ?? (await this.dayBefore(index, to)),
      to,
    });
    const ledger = new Ledger(levels[0]);
    for await (const day of this.spanReplayer.replay(this.database, levels)) ledger.add(day);
    return { index: index.id, ...(await this.attributionOf(ledger)) };
  }

  /** One version of a day, against the version of the day before that it went on from. */
  async move(index: Index, date: CalendarDate | 'latest', version?: number) {
    const { database } = this;
    const level = await this.levels.get(database, index, date, version);
    const replay = await this.replayer.replay(database, level);
    const start = replay.startingPoint();
    const previous = start && (await this.levels.inForceAt(database, start.date, level));
    const move = {
      index: index.id,
      date: level.date,
      version: level.version,
      formula: replay.day.formula(),
    };
    if (!previous || Number(previous.level) <= 0) return { ...move, attribution: null };
    const ledger = new Ledger(previous);
    ledger.add(replay.day);
    return { ...move, attribution: { index: index.id, ...(await this.attributionOf(ledger)) } };
  }

  private async dayBefore(index: Index, to: CalendarDate | undefined): Promise<CalendarDate> {
    const { date } = await this.spans.closeOf(index, to);
    return (await this.levels.latest(this.database, index, addDays(date, -1)))?.date ?? date;
  }

  private async attributionOf(ledger: Ledger): Promise<Attribution> {
    const symbols = new Set(ledger.accounts.flatMap(({ holding }) => holding?.symbol ?? []));
    return attributionOf(ledger, await this.reference.classifying([...symbols], ledger.last.date));
  }
}
