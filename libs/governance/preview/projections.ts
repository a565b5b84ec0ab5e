import { Injectable } from '@nestjs/common';
import { Calculator, daysOf, Levels, type Overrides, type Prepared, Replayer } from '#calculation';
import { mayRead } from '#cycle';
import type { CalculatedDay } from '#engines';
import { actionKey, type DatedLevel, type Ruling } from '#facts';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import type { Reader } from '#platform';
import { Recalculator } from '#restatement';
import { addDays, type CalendarDate, earlierOf, InputError, laterOf, required } from '#values';

/** Calendar days shown before the first day that a proposal could change. */
const LEAD_IN_DAYS = 14;

type ExpertPrice = Extract<Ruling, { type: 'expert-price' }>;

export interface Horizon {
  readonly from: CalendarDate;
  readonly through: CalendarDate;
  /** Whether the published days from `from` are calculated again, or stand as they are. */
  readonly recalculates: boolean;
}

/** Where one index is going under the data and the definition that a transaction sees. */
export interface Projection {
  readonly lastPublished: CalendarDate;
  readonly date: CalendarDate;
  readonly levels: ReadonlyMap<CalendarDate, { level: string; carried: boolean }>;
  readonly waitsFor: ReadonlyMap<string, string>;
  /** The keys of the corporate actions that it applied, and the dates of the files that it used. */
  readonly used: ReadonlySet<string>;
  /** The expert prices of the days that it calculated, other than those that it passed over. */
  readonly expertPrices: readonly ExpertPrice[];
  readonly close?: Close;
  /** What stopped the calculation. `levels` then ends early. */
  readonly problem?: string;
}

export interface Close {
  readonly weights: ReadonlyMap<string, string>;
  readonly divisor: string | undefined;
}

@Injectable()
export class Projections {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly recalculator: Recalculator,
    private readonly replayer: Replayer,
    private readonly batches: Batches,
  ) {}

  /** `ids` has each index after its upstream, whose projection it then reads. */
  async of(reader: Reader, ids: readonly string[], horizon: Horizon) {
    const projections = new Map<string, Projection>();
    const upstream = new Map<string, DatedLevel[]>();
    for (const id of ids) {
      const projection = await this.ofOne(reader, id, horizon, { upstream });
      const levels = [...projection.levels].map(([date, { level }]) => ({ date, level }));
      projections.set(id, projection);
      upstream.set(id, levels);
    }
    return projections;
  }

  private async ofOne(reader: Reader, id: string, horizon: Horizon, overrides: Overrides) {
    const { index, batch, latest, start, date, published } = await this.span(reader, id, horizon);
    const levels = new Map(published.map(({ date, level, carried }) => [date, { level, carried }]));
    const projection = {
      lastPublished: latest.date,
      date,
      levels,
      waitsFor: new Map<string, string>(),
      used: new Set<string>(),
      expertPrices: [] as ExpertPrice[],
    };
    try {
      let last: CalculatedDay | undefined;
      if (start?.date !== date) {
        const pins = await this.calculator.pin(reader, index, batch, start);
        const prepared = await this.calculator.prepare(reader, pins, date, overrides);
        const prices = expertPricesOf(prepared);
        const options = { pricesAgeUntil: latest.date, trace: prices.length > 0 };
        for await (last of daysOf(prepared, options)) {
          levels.set(last.date, { level: last.level, carried: last.journal.isCarried });
          for (const action of last.journal.actions) projection.used.add(actionKey(action));
          for (const file of last.journal.rebalanceFiles) projection.used.add(file.date);
          projection.expertPrices.push(...readOn(prepared, last, prices));
          if (last.date > latest.date) noteGaps(projection.waitsFor, last);
        }
      }
      last ??= (await this.replayer.replay(reader, latest)).day;
      return { ...projection, close: closeOf(last) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...projection, problem: error.message };
    }
  }

  /** The published days that stand, the state to go on from, and the day to reach. */
  private async span(reader: Reader, id: string, { from, through, recalculates }: Horizon) {
    const index = await this.indices.get(reader, id);
    const batch = await this.batches.latest(reader);
    const calendar = await this.calculator.calendar(reader, index.definition, batch);
    const latest = required(await this.levels.latest(reader, index), 'a published level');
    const end = calendar.onOrAfter(earlierOf(through, index.finalDay ?? through));
    const good =
      from > latest.date ? latest : await this.recalculator.lastGoodState(reader, index, from);
    const start = recalculates ? good : latest;
    // Both projections begin on one day, so that each recalculated level has its published one.
    const first =
      good && earlierOf(good.date, addDays(earlierOf(from, latest.date), -LEAD_IN_DAYS));
    const range = { from: first, to: start?.date };
    const published = start ? await this.levels.between(reader, index, range) : [];
    return { index, batch, latest, start, date: laterOf(latest.date, end), published };
  }
}

/** Those of the days that are to be calculated. */
function expertPricesOf({ facts, definition, after }: Prepared): ExpertPrice[] {
  return facts
    .rulings(definition.family)
    .filter((ruling) => ruling.type === 'expert-price')
    .filter(({ date }) => !after || after.date < date);
}

function readOn(prepared: Prepared, day: CalculatedDay, prices: readonly ExpertPrice[]) {
  return prices.filter(({ date, symbol }) => date === day.date && mayRead(prepared, day, symbol));
}

/** A value that cannot be carried is lacking on every coming day, and is named for the first. */
function noteGaps(waitsFor: Map<string, string>, { journal }: CalculatedDay): void {
  for (const gap of journal.gaps()) {
    const key = gap.kind === 'value' ? `${gap.field} ${gap.symbol}` : gap.message;
    if (!waitsFor.has(key)) waitsFor.set(key, gap.message);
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
