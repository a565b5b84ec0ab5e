import { Injectable } from '@nestjs/common';
import { Calculator, daysOf, Levels, type Prepared, Replayer } from '#calculation';
import { weightsOf } from '#engines';
import { Facts, type RebalanceFile } from '#facts';
import type { Index } from '#indices';
import { FactStore } from '#market-data';
import { ConflictError, type Reader } from '#platform';
import {
  type CalendarDate,
  compareText,
  type Decimal,
  decimal,
  InputError,
  sum,
  toText,
  ZERO,
} from '#values';
import { Plan } from './plan.js';

const WEIGHT_PLACES = 10;

/** By symbol. A member's weight is absent if it cannot be known yet. */
type Weights = Map<string, Decimal | undefined>;

/** What a rebalance file would do to an index's latest holdings. Nothing is stored. */
@Injectable()
export class Previews {
  constructor(
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly replayer: Replayer,
    private readonly store: FactStore,
  ) {}

  async planOf(reader: Reader, index: Index, batch: number): Promise<Plan> {
    return new Plan(
      index,
      await this.store.calendars(reader, batch),
      await this.store.rulings(reader, index.definition.family, batch),
    );
  }

  async of(reader: Reader, plan: Plan, file: RebalanceFile, batch: number) {
    const { index, calendar } = plan;
    if (plan.rulesOn(file.date).files === 'none') {
      throw new ConflictError(`${index.id} does not use rebalance files`);
    }
    const last = await this.levels.get(reader, index, 'latest');
    const { holdings, proForma } = (await this.replayer.replay(reader, last)).day.report();
    const held = proForma?.effective === last.date ? proForma.holdings : holdings;
    const date = calendar.next(last.date);
    const pins = await this.calculator.pin(reader, index, batch, last);
    const prepared = await this.calculator.prepare(reader, pins, date);
    const renamed = (symbol: string) => prepared.facts.instrument(symbol, last.date).symbolOn(date);
    const before = new Map(held.map(({ symbol, weight }) => [renamed(symbol), decimal(weight)]));
    const { after, note } = await targetsOf(plan, prepared, file, date);
    const place = plan.placeOf(file.date);
    return {
      kind: 'rebalance' as const,
      index: index.id,
      date: file.date,
      effective: place?.effective ?? file.date,
      isOffSchedule: place?.isScheduled === false,
      needsApproval: plan.needsApproval(file),
      holdingsDate: last.date,
      ...compare(before, after),
      note,
    };
  }
}

/**
 * The engine's own step gives the weights, with its scheme, caps and floors: it is run for the next
 * day as if the file took effect then. If it lacks data for that, the file is taken as it is written.
 */
async function targetsOf(plan: Plan, prepared: Prepared, file: RebalanceFile, date: CalendarDate) {
  const { records, calendars } = prepared.facts;
  const earlier = records.rebalanceFiles.filter((each) => each.date < date);
  const facts = new Facts(
    { ...records, rebalanceFiles: [...earlier, { ...file, date }] },
    calendars,
  );
  let note = 'The weights are fixed at the review.';
  try {
    const { value } = await daysOf({ ...prepared, facts }).next();
    const coming = value?.report().proForma?.holdings;
    const after = coming && new Map(coming.map(({ symbol, weight }) => [symbol, decimal(weight)]));
    if (after) return { after, note: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note = `The file is shown as written, since it cannot be applied yet: ${error.message}`;
  }
  const hasWeights = plan.rulesOn(file.date).files === 'required';
  const after: Weights = hasWeights
    ? new Map(weightsOf(file).map(({ symbol, weight }) => [symbol, weight]))
    : new Map(file.members.map(({ symbol }) => [symbol, undefined]));
  return { after, note };
}

/** Turnover is one-way: half of all that is bought and sold, as a share of the index. */
function compare(before: ReadonlyMap<string, Decimal>, after: Weights) {
  const symbols = [...new Set([...before.keys(), ...after.keys()])].sort(compareText);
  const rows = symbols.map((symbol) => ({
    symbol,
    from: before.get(symbol) ?? ZERO,
    to: after.has(symbol) ? after.get(symbol) : ZERO,
  }));
  const trades = rows.flatMap(({ from, to }) => to?.minus(from).abs() ?? []);
  const text = (weight: Decimal) => toText(weight.toDecimalPlaces(WEIGHT_PLACES));
  return {
    adds: symbols.filter((symbol) => !before.has(symbol)),
    drops: symbols.filter((symbol) => !after.has(symbol)),
    turnover: trades.length === rows.length ? text(sum(trades).div(2)) : null,
    weights: rows.map(({ symbol, from, to }) => ({
      symbol,
      before: text(from),
      after: to ? text(to) : null,
    })),
  };
}
