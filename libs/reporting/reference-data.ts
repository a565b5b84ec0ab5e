import { Injectable } from '@nestjs/common';
import { GROUPINGS } from '#analytics';
import type { FactRequest, Facts } from '#facts';
import { Batches, FactStore } from '#market-data';
import { Database } from '#platform';
import type { CalendarDate } from '#values';

/**
 * Facts that describe an index and enter none of its levels. They are read as they stand today, so a
 * sector that is imported after a back-test shows at once.
 */
@Injectable()
export class ReferenceData {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly store: FactStore,
  ) {}

  /** The names, changes of symbol, sectors and countries of instruments on a day. */
  classifying(symbols: readonly string[], date: CalendarDate): Promise<Facts> {
    const attributes = { names: GROUPINGS, from: date };
    return this.load({ symbols, from: date, to: date, fields: [], attributes });
  }

  closesOf(symbol: string, from: CalendarDate, to: CalendarDate): Promise<Facts> {
    return this.load({ symbols: [symbol], from, to, fields: ['close'] });
  }

  private async load(
    wanted: Pick<FactRequest, 'symbols' | 'from' | 'to' | 'fields' | 'attributes'>,
  ): Promise<Facts> {
    const request: FactRequest = {
      ...wanted,
      index: '',
      currencies: [],
      dividendsFrom: wanted.to,
      rebalanceFilesFrom: undefined,
      universe: false,
      tickSymbols: [],
      optionRoots: [],
      intradayFrom: wanted.to,
      indices: [],
    };
    return this.store.load(this.database, request, await this.batches.latest(this.database));
  }
}
