import { groupBy, plural } from '#values';
import { attributeNamedBy, type RankBy, type Universe } from '../universe-parameters.js';
import type { Failure } from './screens.js';
import type { Candidate, Screening } from './universe.js';

const LISTED_SYMBOLS = 5;

/** What a candidate lacks if it has no figure for a screen or a rank. */
const INPUTS: Readonly<Record<string, string>> = {
  type: 'type',
  price: 'close',
  history: 'close that early',
  marketCap: 'shares',
  floatMarketCap: 'shares',
  volatility: 'close at the start of volatilityDays',
};

export function inputOfRank(rankBy: RankBy): string {
  const attribute = attributeNamedBy(rankBy);
  return attribute ? `number as ${attribute}` : (INPUTS[rankBy] ?? rankBy);
}

export const inputOf = ({ screen, attribute }: Failure): string | undefined =>
  attribute ?? INPUTS[screen];

/** How many candidates failed each screen, for an error that may come of too few members. */
export function summaryOf(screening: Screening, { selection }: Universe): string {
  const { candidates } = screening;
  const byScreen = groupBy(
    candidates.flatMap(({ failed }) => failed),
    ({ screen, attribute }) => (attribute ? `${screen}.${attribute}` : screen),
  );
  const counts = [...byScreen].map(([screen, failures]) => {
    const lacking = failures.filter((failure) => failure.value === null && inputOf(failure));
    const [first] = lacking;
    const cause = first ? ` (${lacking.length} with no ${inputOf(first) ?? ''} loaded)` : '';
    return `${screen} ${failures.length}${cause}`;
  });
  const passed = candidates.filter(({ isEligible }) => isEligible).length;
  const unranked = selection ? unrankedOf(screening).length : 0;
  return [
    `Of ${plural(candidates.length, 'candidate')}, ${passed} passed the screens.`,
    counts.length > 0 && `Failed: ${counts.join(', ')}.`,
    selection &&
      unranked > 0 &&
      `Not ranked: ${unranked} with no ${inputOfRank(selection.rankBy)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What may have kept out a candidate that the rules would take. */
export function warningsOf(screening: Screening, universe: Universe): string[] {
  const { candidates, ranked, unknownExclusions } = screening;
  const warnings = candidates.flatMap(({ symbol, isIncluded, failed: [failure] }) => {
    if (failure?.screen === 'halt') {
      return `${symbol} is left out of the review, since its returns are needed and it has ${String(failure.value)}`;
    }
    return isIncluded && failure
      ? `${symbol} is to be included, but fails the ${failure.screen} screen`
      : [];
  });
  if (unknownExclusions.length > 0) {
    warnings.push(
      `no candidate is known as ${listOf(unknownExclusions)}, which the universe excludes`,
    );
  }
  const { selection } = universe;
  if (!selection) return warnings;
  const unranked = unrankedOf(screening).map(({ symbol }) => symbol);
  if (unranked.length > 0) {
    warnings.push(
      `the review cannot rank ${listOf(unranked)}, with no ${inputOfRank(selection.rankBy)}`,
    );
  }
  if (ranked.length < selection.count) {
    warnings.push(
      `the review ranks only ${ranked.length} for its ${plural(selection.count, 'place')}. ${summaryOf(screening, universe)}`,
    );
  }
  return warnings;
}

/** Of the candidates that pass every screen but for a number of shares that was never loaded. */
export function missingSharesWarning({ candidates }: Screening): string | undefined {
  const lacking = candidates.filter(
    ({ failed }) =>
      failed.length === 1 && failed[0]?.screen === 'marketCap' && failed[0].value === null,
  );
  if (lacking.length === 0) return undefined;
  const symbols = listOf(lacking.map(({ symbol }) => symbol));
  return `the review leaves out ${symbols}, with no shares to give a market capitalisation`;
}

function unrankedOf({ candidates }: Screening): Candidate[] {
  return candidates.filter(
    ({ isEligible, isIncluded, rank }) => isEligible && !isIncluded && !rank,
  );
}

function listOf(symbols: readonly string[]): string {
  const rest = symbols.length - LISTED_SYMBOLS;
  return symbols.slice(0, LISTED_SYMBOLS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
