import { Injectable } from '@nestjs/common';
import { seriesOf } from '#engines';
import { FactStore, type BatchCheckResult, BatchHooks, type WrittenBatch } from '#market-data';
import type { Transaction } from '#platform';
import { type CalendarDate, earlierOf, plural } from '#values';
import { Indices } from './indices.js';

const MAX_SYMBOLS_IN_MESSAGE = 20;

/** Warns of the symbols in a batch that nothing else knows, since they are probably mistyped. */
@Injectable()
export class UnknownSymbols {
  constructor(
    private readonly indices: Indices,
    private readonly store: FactStore,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('unknown-symbols', (tx, written) => this.check(tx, written));
  }

  private async check(
    tx: Transaction,
    written: WrittenBatch,
  ): Promise<BatchCheckResult | undefined> {
    const { batch, newSeries, actions } = written;
    if (newSeries.length === 0 && actions.length === 0) return undefined;
    const live = await this.indices.withStatus(tx, 'live');
    const launches = live.flatMap(({ launchedThrough }) => launchedThrough ?? []);
    const firstLaunch = launches.sort()[0];
    // Histories are loaded before anything names them. It is a day's file that should have no strangers.
    const inPrices = newSeries.filter(
      ({ from }) => written.extendsSeries || from > (firstLaunch ?? from),
    );
    const priced = new Set(newSeries.map(({ symbol }) => symbol));
    const inActions = actions
      .filter(({ symbol }) => !priced.has(symbol))
      .map(({ symbol, exDate }) => ({ symbol, from: exDate }));
    const warnings = [
      describe(await this.unknown(tx, batch, inPrices), 'prices'),
      describe(await this.unknown(tx, batch, inActions), 'corporate actions'),
    ];
    return { warnings: warnings.flat() };
  }

  private async unknown(
    tx: Transaction,
    batch: number,
    given: readonly { symbol: string; from: CalendarDate }[],
  ): Promise<string[]> {
    if (given.length === 0) return [];
    const symbols = given.map(({ symbol }) => symbol);
    const earliest = given.map(({ from }) => from).reduce(earlierOf);
    const unknown = await this.store.unknownSymbols(tx, batch, symbols, earliest);
    if (unknown.length === 0) return [];
    const indices = [
      ...(await this.indices.withStatus(tx, 'live')),
      ...(await this.indices.withStatus(tx, 'draft')),
    ];
    const named = new Set(indices.flatMap(({ definition }) => seriesOf(definition)));
    return unknown.filter((symbol) => !named.has(symbol));
  }
}

function describe(symbols: readonly string[], what: string): string[] {
  if (symbols.length === 0) return [];
  const rest = symbols.length - MAX_SYMBOLS_IN_MESSAGE;
  const listed = symbols.slice(0, MAX_SYMBOLS_IN_MESSAGE).join(', ');
  const more = rest > 0 ? ` and ${plural(rest, 'more symbol')}` : '';
  return [
    `there are ${what} for ${listed}${more}, unknown to any earlier prices, instruments row, ` +
      'rebalance file or definition. Check the spelling.',
  ];
}
