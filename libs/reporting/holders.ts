import { Injectable } from '@nestjs/common';
import { Constituents, Inputs } from '#calculation';
import { type Index, Indices } from '#indices';
import { Database, pageOf, type PageRequest } from '#platform';
import { compareText } from '#values';

/** Each holder's weight takes a replay of its latest day. */
export const MAX_HOLDERS_PAGE = 100;

/** The live indices that hold a symbol at their latest close, or will after a rebalance that is under way. */
@Injectable()
export class Holders {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly constituents: Constituents,
  ) {}

  /** By id. */
  async of(symbol: string, query: PageRequest) {
    const ids = [...(await this.inputs.holdersOf(this.database, [symbol])).keys()];
    const all = await this.indices.getMany(this.database, ids);
    const live = all.filter(({ status }) => status === 'live');
    live.sort((a, b) => compareText(a.id, b.id));
    const rest = live.filter(({ id }) => id > (query.after ?? ''));
    const page = await pageOf(
      query,
      (take) => Promise.resolve(rest.slice(0, take)),
      ({ id }) => id,
    );
    const items = [];
    for (const index of page.items) items.push(await this.holdingOf(index, symbol));
    return { items, next: page.next, total: live.length };
  }

  private async holdingOf(index: Index, symbol: string) {
    const { date, holdings, proForma } = await this.constituents.on(index, 'latest');
    const weightIn = (all: readonly { symbol: string; weight: string }[]) =>
      all.find((holding) => holding.symbol === symbol)?.weight ?? null;
    return {
      index: index.id,
      name: index.definition.name,
      date,
      weight: weightIn(holdings),
      proForma: proForma
        ? { effective: proForma.effective, weight: weightIn(proForma.holdings) }
        : null,
    };
  }
}
