import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { type Turnover, TurnoverCounter } from '#analytics';
import { Replayer, SpanReplayer } from '#calculation';
import type { Index } from '#indices';
import { Database } from '#platform';
import { lastOf, type Span, type SpanLevels, Spans } from './spans.js';

const MAX_CACHED_SPANS = 200;

/** What an index has traded, from a replay of its stored levels. */
@Injectable()
export class Turnovers {
  private readonly cache = new LRUCache<string, Turnover>({ max: MAX_CACHED_SPANS });

  constructor(
    private readonly database: Database,
    private readonly spans: Spans,
    private readonly replayer: Replayer,
    private readonly spanReplayer: SpanReplayer,
  ) {}

  /** After the close of the span's first day, through that of its last. */
  async over(index: Index, span: Span) {
    const levels = await this.spans.levelsOf(index, span);
    const from = levels[0].date;
    const to = lastOf(levels).date;
    // A stored level never changes, and a new version of one has a higher id.
    const newest = levels.reduce((id, level) => Math.max(id, level.id), 0);
    const key = `${from} ${to} ${levels.length} ${newest}`;
    const turnover = this.cache.get(key) ?? (await this.count(index, levels));
    this.cache.set(key, turnover);
    return { index: index.id, from, to, ...turnover };
  }

  private async count({ definition }: Index, levels: SpanLevels): Promise<Turnover> {
    const counter = new TurnoverCounter(definition.engine);
    counter.add((await this.replayer.replay(this.database, levels[0])).day);
    for await (const day of this.spanReplayer.replay(this.database, levels)) counter.add(day);
    return counter.result();
  }
}
