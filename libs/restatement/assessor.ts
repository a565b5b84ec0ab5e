import { Injectable } from '@nestjs/common';
import { describeLevelMove, exceeds, isInFamily, memberNotInBoth } from '#engines';
import type { DatedLevel } from '#facts';
import type { Index } from '#indices';
import { Clock, type Reader } from '#platform';
import { dateAt, Decimal, decimal, earlierOf, toText, ZERO } from '#values';
import { NOISE_BPS, type PolicyVerdict, policyVerdictOf, weightShiftBps } from './impact.js';
import type { LaterImpact } from './later-impact.js';
import { Projector } from './projector.js';
import { type Recalculation, type RecalculationRequest, Recalculator } from './recalculator.js';
import { RestatementStore } from './restatement-store.js';
import type { Restatement } from './restatement.js';

export interface Question extends RecalculationRequest {
  /** The earlier errors below the threshold, which are judged with this one. */
  readonly small: readonly Restatement[];
  /** Whether a committee has ordered or approved it. */
  readonly isDecided: boolean;
}

export interface Assessment extends Recalculation {
  readonly outcome: PolicyVerdict;
  /** None if the published levels alone are enough to have it restated. */
  readonly later?: LaterImpact;
  /** Why only the committee may restate it, if so. */
  readonly reservation: string | undefined;
  /** The declined restatements whose errors it takes in whole. */
  readonly overturns: readonly Restatement[];
}

/** Measures an error and applies the index's policy to it. It stores nothing. */
@Injectable()
export class Assessor {
  constructor(
    private readonly recalculator: Recalculator,
    private readonly projector: Projector,
    private readonly restatementStore: RestatementStore,
    private readonly clock: Clock,
  ) {}

  async assess(reader: Reader, index: Index, question: Question): Promise<Assessment> {
    const from = question.small.map((each) => each.from).reduce(earlierOf, question.from);
    const impact = await this.recalculator.recalculate(reader, index, { ...question, from });
    const { calendar: name, corrections } = index.definition;
    const calendar = impact.prepared.facts.calendars.get(name);
    const today = earlierOf(dateAt(this.clock.now(), calendar.timeZone), calendar.lastDate);
    const start = impact.prepared.after?.date ?? '';
    const declined = await this.restatementStore.declined(reader, index.id);
    const crossed = declined.filter(({ causes }) => causes.some((cause) => start < cause.from));
    const reservation = reservationOf(index, impact, crossed);
    const found = {
      ...impact,
      reservation,
      overturns: crossed.filter((each) => start < each.from),
    };
    const error = {
      impact,
      ageDays: calendar.countBetween(impact.firstDate ?? today, today),
      lacksApproval: impact.approvals.length > 0,
      isReserved: reservation !== undefined,
      isDecided: question.isDecided,
      laterImpactBps: '0',
      comingShiftBps: ZERO,
      changesFamilyMembers: false,
    };
    if (policyVerdictOf(corrections, error) === 'published')
      return { ...found, outcome: 'published' };
    // These cost more calculations, so they are asked only if the error may stay in the published state.
    const later = await this.projector.laterImpact(reader, index, impact, question);
    const comingShiftBps = await comingShiftOf(impact);
    const changesFamilyMembers = isInFamily(index.definition) && (await changesMembers(impact));
    const whole = {
      ...error,
      laterImpactBps: later.impactBps,
      comingShiftBps,
      changesFamilyMembers,
    };
    return { ...found, later, outcome: policyVerdictOf(corrections, whole) };
  }
}

function reservationOf(index: Index, found: Recalculation, crossed: readonly Restatement[]) {
  const { status, definition } = index;
  const { days } = found;
  if (crossed[0]) return `It includes restatement ${crossed[0].id}, which the committee declined`;
  if (days.some(({ changeBps }) => changeBps === null)) return 'It adds or removes a business day';
  if (status === 'ceased') return 'The index has ceased';
  return newJumpIn(found, definition.publication.maxMove);
}

/** A restated day passes no hold, so a jump that the correction itself makes needs the committee. */
function newJumpIn({ start, published, days }: Recalculation, maxMove: Decimal) {
  const restated = new Map(days.map(({ date, recalculated }) => [date, recalculated]));
  const levelOf = ({ date, level }: DatedLevel) => restated.get(date) ?? level;
  for (const [at, day] of published.levels.entries()) {
    const before = published.levels[at - 1] ?? start;
    if (!before || !restated.has(day.date) || decimal(before.level).isZero()) continue;
    const move = { previousLevel: levelOf(before), level: levelOf(day) };
    if (!exceeds(move, maxMove)) continue;
    const byPublishedReturn = decimal(move.previousLevel).times(day.level).div(before.level);
    if (exceeds({ ...move, previousLevel: toText(byPublishedReturn) }, maxMove)) {
      return `On ${day.date} ${describeLevelMove(move, maxMove)}`;
    }
  }
  return undefined;
}

/** Wrong weights at the latest close have moved no level yet, and would move all that follow. */
async function comingShiftOf({ changed, lastDay, published }: Recalculation): Promise<Decimal> {
  const level = published.levels.at(-1);
  if (!level || !lastDay || changed.at(-1) !== lastDay) return ZERO;
  const before = (await published.replay(level)).report();
  const after = lastDay.report();
  if (!before.proForma && !after.proForma) return ZERO;
  return weightShiftBps((before.proForma ?? before).holdings, (after.proForma ?? after).holdings);
}

async function changesMembers({ changed, lastDay, published }: Recalculation): Promise<boolean> {
  const level = published.levels.at(-1);
  if (!level || !lastDay || changed.at(-1) !== lastDay) return false;
  return memberNotInBoth(await published.replay(level), lastDay) !== undefined;
}

/**
 * Why an index cannot go on from its published state while the committee has the error before it.
 * It can if the levels to come would be no further out than those that are already published.
 */
export function reasonToWait({ definition }: Index, { later, impactBps }: Assessment) {
  if (later?.jumpBps) return `the next level would jump by ${later.jumpBps} bps`;
  if (later?.wouldJump) return 'the next level cannot be projected, and may jump';
  const tolerated = Decimal.max(definition.corrections.thresholdBps, impactBps, NOISE_BPS);
  return later?.weightsBps.gt(tolerated) ? 'the index holds the wrong weights' : undefined;
}
