import { type Effect, effectOf } from '#sign-offs';
import { type CalendarDate, decimal, type Json, type JsonObject, toText } from '#values';

const BPS = 10_000;
const PLACES = 4;

/** The members of a dry run's impact that its effect is judged by. */
export interface Impact {
  readonly index: string;
  /** These five are a forecast's, which a change to published days has. */
  readonly firstDate?: CalendarDate;
  readonly outcome?: string;
  readonly wouldWait?: boolean;
  readonly impactBps?: string | null;
  readonly laterImpactBps?: string | null;
  /** The rest are a coming corporate action's. */
  readonly exDate?: CalendarDate;
  readonly problem?: string | null;
  readonly divisorBefore?: string | null;
  readonly divisorAfter?: string | null;
  readonly weights?: readonly { symbol: string; before: string; after: string }[];
}

export const impactsOf = (impact: readonly JsonObject[]) => impact as unknown as readonly Impact[];

/** The facts and the verdicts must be the same. The figures may drift with the day's prices. */
export function batchEffect(facts: Json, impacts: readonly Impact[]): Effect {
  const bps: Record<string, string> = {};
  const weights: Record<string, string> = {};
  for (const impact of impacts) {
    const { index, exDate = '', impactBps, laterImpactBps, divisorBefore, divisorAfter } = impact;
    if (impactBps) bps[`the impact on ${index} in basis points`] = impactBps;
    if (laterImpactBps) bps[`the later impact on ${index} in basis points`] = laterImpactBps;
    if (divisorBefore && divisorAfter) {
      const move = decimal(divisorAfter).div(divisorBefore).minus(1).times(BPS);
      const name = `the move of the divisor of ${index} on ${exDate} in basis points`;
      bps[name] = toText(move.toDecimalPlaces(PLACES));
    }
    for (const { symbol, before, after } of impact.weights ?? []) {
      const name = `the change of the weight of ${symbol} in ${index} on ${exDate}`;
      weights[name] = toText(decimal(after).minus(before).toDecimalPlaces(PLACES));
    }
  }
  const verdicts = impacts.map(({ index, firstDate, exDate, outcome, wouldWait, problem }) => ({
    index,
    date: firstDate ?? exDate,
    outcome,
    wouldWait,
    hasProblem: !!problem,
  }));
  return effectOf([facts, verdicts], bps, weights);
}
