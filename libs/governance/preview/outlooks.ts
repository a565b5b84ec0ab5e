import { Injectable } from '@nestjs/common';
import { Calculator, daysOf, Levels, type Overrides, Replayer } from '#calculation';
import type { CalculatedDay } from '#engines';
import type { DatedLevel } from '#facts';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf, InputError, laterOf, required } from '#values';

/** Calendar days shown before the first day that a proposal could change. */
const LEAD_IN_DAYS = 14;

export interface Horizon {
  readonly from: CalendarDate;
  readonly through: CalendarDate;
  /** Whether the published days from `from` are calculated again, or stand as they are. */
  readonly recalculates: boolean;
}

/** Where one index is going under the data and the definition that a transaction sees. */
export interface Outlook {
  readonly lastPublished: CalendarDate;
  readonly date: CalendarDate;
  readonly levels: ReadonlyMap<CalendarDate, { level: string; carried: boolean }>;
  readonly waitsFor: readonly string[];
  readonly close?: Close;
  /** What stopped the calculation. `levels` then ends early. */
  readonly problem?: string;
}

export interface Close {
  readonly weights: ReadonlyMap<string, string>;
  readonly divisor: string | undefined;
}

@Injectable()
export class Outlooks {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly replayer: Replayer,
    private readonly batches: Batches,
  ) {}

  /** `ids` has each index after its upstream, whose outlook it then reads. */
  async of(
    reader: Reader,
    ids: readonly string[],
    horizonOf: (id: string) => Horizon,
  ): Promise<Map<string, Outlook>> {
    const outlooks = new Map<string, Outlook>();
    const upstream = new Map<string, DatedLevel[]>();
    for (const id of ids) {
      const outlook = await this.ofOne(reader, id, horizonOf(id), { upstream });
      outlooks.set(id, outlook);
      upstream.set(
        id,
        [...outlook.levels].map(([date, { level }]) => ({ date, level })),
      );
    }
    return outlooks;
  }

  private async ofOne(reader: Reader, id: string, horizon: Horizon, overrides: Overrides) {
    const index = await this.indices.get(reader, id);
    const batch = await this.batches.latest(reader);
    const calendar = await this.calculator.calendar(reader, index.definition, batch);
    const latest = required(await this.levels.latest(reader, index), 'a published level');
    const through = calendar.onOrAfter(horizon.through);
    const date = laterOf(latest.date, earlierOf(through, index.finalDay ?? through));
    const isAgain = horizon.recalculates && horizon.from <= latest.date;
    const start = isAgain ? await this.levels.resumableBefore(reader, index, horizon.from) : latest;

    const from = addDays(earlierOf(horizon.from, latest.date), -LEAD_IN_DAYS);
    const published = await this.levels.between(reader, index, { from });
    const levels = new Map(published.map(({ date, level, carried }) => [date, { level, carried }]));
    const waitsFor = new Set<string>();
    const known = { lastPublished: latest.date, date, levels };
    try {
      let last: CalculatedDay | undefined;
      if (start?.date !== date) {
        const pins = await this.calculator.pin(reader, index, batch, start);
        const prepared = await this.calculator.prepare(reader, pins, date, overrides);
        for await (last of daysOf(prepared, { pricesAgeUntil: latest.date })) {
          if (last.date < horizon.from && last.date <= latest.date) continue;
          levels.set(last.date, { level: last.level, carried: last.journal.carried.size > 0 });
          if (last.date <= latest.date) continue;
          for (const { message } of last.journal.gaps()) waitsFor.add(message);
        }
      }
      last ??= (await this.replayer.replay(reader, latest)).day;
      return { ...known, waitsFor: [...waitsFor], close: closeOf(last) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...known, waitsFor: [...waitsFor], problem: error.message };
    }
  }
}

/** What the index holds once any rebalance at that close is done. */
function closeOf(day: CalculatedDay): Close {
  const { holdings, proForma, divisor } = day.report();
  const held = proForma?.effective === day.date ? proForma.holdings : holdings;
  return {
    weights: new Map(held.map(({ symbol, weight }) => [symbol, weight])),
    divisor: day.changes().findLast((change) => change.kind === 'divisor')?.divisor ?? divisor,
  };
}
