import type { Instrument } from '#facts';
import type { CalendarDate } from '#values';
import type { SelectionReason } from '../../selection-list.js';
import type { Basket } from '../basket.js';
import { returnDaysOf, type Today } from '../parameters.js';
import type { Ranking, Universe } from '../universe-parameters.js';
import type { Selection } from './members.js';
import { missingSharesWarning, summaryOf, warningsOf } from './screening-report.js';
import { selectionList } from './selection-list.js';
import { type Candidate, screen, type Screening } from './universe.js';

/** The members that a universe gives, with a record of why each known instrument is in or out. */
export function membersOfUniverse(
  day: Today,
  date: CalendarDate,
  universe: Universe,
  live: Basket | undefined,
): Selection {
  const screening = screen(day, date, universe, returnDaysOf(day.parametersOn(date)));
  for (const warning of warningsOf(screening, universe)) day.journal.warn(warning);
  // A day's warnings are in its evidence pack, and version 1 did not give this one.
  const missingShares = day.engineVersion >= 2 && missingSharesWarning(screening);
  if (missingShares) day.journal.warn(missingShares);
  const members = new Set(
    live?.members.map(({ symbol, namedOn }) => day.facts.instrument(symbol, namedOn)),
  );
  const reasons = choose(screening, universe.selection, members);
  return {
    chosen: screening.candidates.filter((candidate) => reasons.has(candidate)),
    terms: () => ({
      candidates: screening.candidates.map((candidate) => {
        const { instrument: _instrument, ...terms } = candidate;
        return { ...terms, selectedBy: universe.selection && reasons.get(candidate) };
      }),
    }),
    summary: () => summaryOf(screening, universe),
    list: (weights) => selectionList({ date, universe, screening, members, reasons, weights }),
  };
}

function choose(
  { candidates, ranked }: Screening,
  ranking: Ranking | undefined,
  members: ReadonlySet<Instrument>,
): Map<Candidate, SelectionReason> {
  const reasons = ranking
    ? chooseByRank(ranked, ranking, members)
    : new Map<Candidate, SelectionReason>();
  for (const candidate of candidates) {
    if (!candidate.isEligible) continue;
    if (candidate.isIncluded) reasons.set(candidate, 'included');
    else if (!ranking) reasons.set(candidate, 'eligible');
  }
  return reasons;
}

/** Ranks 1 to `enter`, then the members ranked within `stay`, then the best of the rest. */
function chooseByRank(
  ranked: readonly Candidate[],
  { count, buffer = { enter: count, stay: count } }: Ranking,
  members: ReadonlySet<Instrument>,
): Map<Candidate, SelectionReason> {
  const reasons = new Map<Candidate, SelectionReason>();
  const take = (candidates: readonly Candidate[], reason: SelectionReason) => {
    for (const candidate of candidates) {
      if (reasons.size < count && !reasons.has(candidate)) reasons.set(candidate, reason);
    }
  };
  const isMember = ({ instrument }: Candidate) => members.has(instrument);
  take(ranked.slice(0, buffer.enter), 'rank');
  take(ranked.slice(0, buffer.stay).filter(isMember), 'buffer');
  take(ranked, 'vacancy');
  return reasons;
}
