import { CROSS_CURRENCIES, type Facts, type Instrument } from '#facts';
import { type CalendarDate, compareText, type Decimal, entryOf } from '#values';
import type { Today } from '../parameters.js';
import type { Ranking, Universe } from '../universe-parameters.js';
import { Figures } from './figures.js';
import { exitOf } from './members.js';
import { Screens, type Verdict } from './screens.js';

const CROSS = `(${CROSS_CURRENCIES.join('|')})`;
const CURRENCY_PAIR = new RegExp(`^(${CROSS}[A-Z]{3}|[A-Z]{3}${CROSS})$`);

/** Ten years of quarterly reviews of 7,500 candidates. Later reviews are screened by each index. */
const MAX_SHARED_CANDIDATES = 300_000;

export interface Candidate extends Verdict {
  readonly instrument: Instrument;
  readonly symbol: string;
  readonly isIncluded: boolean;
  readonly isEligible: boolean;
  /** The figure of `rankBy`, and the rank from 1 that it gives. */
  rankValue: Decimal | undefined;
  rank: number | undefined;
}

/** What a review finds before it looks at the live basket, and so the same for a whole family. */
export interface Screening {
  /** By symbol. */
  readonly candidates: readonly Candidate[];
  /** The best first. */
  readonly ranked: readonly Candidate[];
  /** The symbols of `exclude` that name no candidate. */
  readonly unknownExclusions: readonly string[];
}

const shared = new WeakMap<Facts, { size: number; byRules: Map<string, Screening> }>();

/**
 * Screens and ranks every known instrument, once for all the indices of a family that are calculated
 * from one `Facts`. A traced day screens for itself, since its journal must hold all that was read.
 */
export function screen(
  day: Today,
  date: CalendarDate,
  universe: Universe,
  returnDays: number,
): Screening {
  const make = () => day.journal.optionally(() => screenAll(day, date, universe, returnDays));
  const { index, observations } = day;
  if (day.journal.isTracing || !index.hasFamily) return make();
  const cache = entryOf(shared, day.facts, () => ({
    size: 0,
    byRules: new Map<string, Screening>(),
  }));
  const family = [index.family, index.familyCurrency, index.startDate, index.calendar.name];
  const key = JSON.stringify([
    family,
    day.engineVersion,
    date,
    universe,
    returnDays,
    observations.agesUntil,
  ]);
  const known = cache.byRules.get(key);
  if (known) return known;
  const screening = make();
  cache.size += screening.candidates.length;
  if (cache.size <= MAX_SHARED_CANDIDATES) cache.byRules.set(key, screening);
  return screening;
}

function screenAll(
  day: Today,
  date: CalendarDate,
  universe: Universe,
  returnDays: number,
): Screening {
  const figures = new Figures(day, date);
  const screens = new Screens(day, date, universe, figures, returnDays);
  const included = new Set(
    universe.include.map((symbol) => day.facts.named(symbol, day.index.startDate)),
  );
  const exclusions = universe.exclude.map((symbol) => ({
    symbol,
    instrument: excludedBy(day, symbol, date),
  }));
  const excluded = new Set(exclusions.map(({ instrument }) => instrument));
  // A symbol that is given up, or not yet taken, names an instrument without a trace in the data.
  const known = day.facts
    .instrumentsOn(date)
    .filter((each) => each.details.type !== undefined || isQuotedSecurity(day, each, date));
  const instruments = new Set([...known, ...included]);
  const verdictOf = (instrument: Instrument): Verdict => {
    if (excluded.has(instrument)) return { failed: [{ screen: 'exclude', value: null }] };
    return included.has(instrument)
      ? screens.ofIncluded(instrument)
      : screens.ofCandidate(instrument);
  };
  const candidates = [...instruments].map((instrument): Candidate => {
    const verdict = verdictOf(instrument);
    return {
      instrument,
      symbol: instrument.symbolOn(date),
      isIncluded: included.has(instrument) && !excluded.has(instrument),
      isEligible: verdict.failed.length === 0,
      ...verdict,
      rankValue: undefined,
      rank: undefined,
    };
  });
  candidates.sort((a, b) => compareText(a.symbol, b.symbol));
  const { selection, volatilityDays } = universe;
  return {
    candidates,
    ranked: selection ? rank(candidates, selection, figures, volatilityDays) : [],
    unknownExclusions: exclusions.flatMap(({ symbol, instrument }) =>
      instruments.has(instrument) ? [] : symbol,
    ),
  };
}

/** The sort is stable, so ties stay in the order of their symbols. */
function rank(
  candidates: readonly Candidate[],
  { rankBy, order }: Ranking,
  figures: Figures,
  volatilityDays: number,
): Candidate[] {
  const sign = order === 'ascending' ? 1 : -1;
  const measured = candidates.flatMap((candidate) => {
    if (!candidate.isEligible || candidate.isIncluded) return [];
    const value = figures.named(rankBy, candidate.instrument, volatilityDays);
    return value ? { candidate, value, approximate: value.toNumber() } : [];
  });
  measured.sort((a, b) => sign * (a.approximate - b.approximate || a.value.comparedTo(b.value)));
  return measured.map(({ candidate, value }, at) => {
    candidate.rankValue = value;
    candidate.rank = at + 1;
    return candidate;
  });
}

/**
 * An exclusion follows the instrument that had the symbol on the index's first day. If no listed
 * instrument had it then, it is of whichever instrument has taken the symbol since.
 */
function excludedBy(day: Today, symbol: string, date: CalendarDate): Instrument {
  const { startDate } = day.index;
  const first = day.facts.named(symbol, startDate);
  const wasListed = isQuoted(day, first, date) && !exitOf(day, first, startDate);
  return wasListed ? first : day.facts.instrument(symbol, date);
}

function isQuoted(day: Today, instrument: Instrument, date: CalendarDate): boolean {
  const closes = day.observations.seriesOf(instrument, 'close');
  return closes.length > 0 && closes.dateAt(0) <= date;
}

function isQuotedSecurity(day: Today, instrument: Instrument, date: CalendarDate): boolean {
  return isQuoted(day, instrument, date) && !CURRENCY_PAIR.test(instrument.symbolOn(date));
}
