import type { Instrument } from '#facts';
import { type CalendarDate, compareText, Decimal, toText } from '#values';
import type { SelectionEntry, SelectionList, SelectionReason } from '../../selection-list.js';
import type { Universe } from '../universe-parameters.js';
import { inputOf, inputOfRank } from './screening-report.js';
import type { Failure } from './screens.js';
import type { Candidate, Screening } from './universe.js';

/** Enough to tell a near miss from the figure that was required. */
const SHOWN_DIGITS = 10;

interface Decision {
  readonly date: CalendarDate;
  readonly universe: Universe;
  readonly screening: Screening;
  /** Those of the basket that is to be replaced. */
  readonly members: ReadonlySet<Instrument>;
  /** Of the candidates that were chosen. */
  readonly reasons: ReadonlyMap<Candidate, SelectionReason>;
  /** Of those that were left after the weighting. */
  readonly weights: ReadonlyMap<Instrument, Decimal>;
}

export function selectionList(decision: Decision): SelectionList {
  const { date, universe, screening, members } = decision;
  const known = new Set(screening.candidates.map(({ instrument }) => instrument));
  const strangers = [...members].filter((instrument) => !known.has(instrument));
  const candidates = [
    ...screening.candidates.map((candidate) => entryOf(candidate, decision)),
    ...strangers.map((instrument) => unquotedMember(instrument.symbolOn(date))),
  ];
  const placeOf = ({ rank, outcome }: SelectionEntry) =>
    rank ?? candidates.length + (outcome === 'out' ? 2 : 1);
  candidates.sort((a, b) => placeOf(a) - placeOf(b) || compareText(a.symbol, b.symbol));
  return { determination: date, rankBy: universe.selection?.rankBy ?? null, candidates };
}

function entryOf(candidate: Candidate, decision: Decision): SelectionEntry {
  const { instrument, symbol, rank = null, rankValue = null } = candidate;
  const weight = decision.weights.get(instrument) ?? null;
  const wasMember = decision.members.has(instrument);
  const outcome = weight ? (wasMember ? 'kept' : 'added') : wasMember ? 'dropped' : 'out';
  const reason = reasonOf(candidate, decision);
  const explanation = explain(reason, candidate, decision.universe, wasMember);
  return { symbol, rank, value: rankValue, outcome, weight, reason, explanation };
}

/** A spun-off child may be a member before it has a row or a close of its own. */
function unquotedMember(symbol: string): SelectionEntry {
  const explanation = 'It has no type and no close.';
  return {
    symbol,
    rank: null,
    value: null,
    outcome: 'dropped',
    weight: null,
    reason: 'screen',
    explanation,
  };
}

function reasonOf(candidate: Candidate, { reasons, weights }: Decision): SelectionReason {
  const chosenBy = reasons.get(candidate);
  if (chosenBy) return weights.has(candidate.instrument) ? chosenBy : 'no-weight';
  if (!candidate.isEligible) return 'screen';
  return candidate.rank ? 'outranked' : 'unranked';
}

function explain(
  reason: SelectionReason,
  candidate: Candidate,
  { selection }: Universe,
  wasMember: boolean,
): string {
  if (reason === 'screen') return candidate.failed.map(explainFailure).join(' ');
  if (reason === 'included') return 'The definition includes it.';
  if (reason === 'no-weight') return 'It is chosen, but its weight is zero or below the floor.';
  if (reason === 'eligible' || !selection) return 'It passes every screen.';
  const { count, buffer, rankBy } = selection;
  if (reason === 'unranked') return `It cannot be ranked, since it has no ${inputOfRank(rankBy)}.`;
  if (reason === 'rank') return `It ranks in the top ${buffer?.enter ?? count}.`;
  if (!buffer) return `It ranks outside the top ${count}.`;
  if (reason === 'buffer') return `It is a member, and ranks in the top ${buffer.stay}.`;
  if (reason === 'vacancy')
    return `It is among the best of the rest, which fill the ${count} places.`;
  if (wasMember && (candidate.rank ?? 0) > buffer.stay)
    return `It is a member, but ranks outside the top ${buffer.stay}.`;
  return `It ranks outside the top ${buffer.enter}, and the ${count} places are taken.`;
}

function explainFailure(failure: Failure): string {
  const { screen, attribute = screen } = failure;
  const value = shown(failure.value);
  const required = shown(failure.required);
  switch (screen) {
    case 'exclude':
      return 'The definition excludes it.';
    case 'listing':
      return `It has left the market by the ${value}.`;
    case 'halt':
      return `Its returns are needed, and it has ${value}.`;
    case 'price':
    case 'history':
      return `It has no usable close for ${required}${value && `; its last by then is of ${value}`}.`;
    default: {
      if (failure.value === null) return `It has no ${inputOf(failure) ?? screen}.`;
      const bound = failure.required instanceof Decimal ? 'at least ' : '';
      return `Its ${attribute} is ${value}, and the rule is: ${bound}${required}.`;
    }
  }
}

function shown(value: Decimal | string | null | undefined): string {
  if (!(value instanceof Decimal)) return value ?? '';
  return toText(
    value.abs().gte(10 ** SHOWN_DIGITS) ? value.floor() : value.toSignificantDigits(SHOWN_DIGITS),
  );
}
