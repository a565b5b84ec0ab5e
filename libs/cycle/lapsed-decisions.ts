import type { Prepared } from '#calculation';
import { type CalculatedDay, isInFamily, seriesOf } from '#engines';
import { actionKey, approvedFact, currenciesOfPair, type Ruling } from '#facts';
import { InputError } from '#values';

/** Stops a day that leaves out a decision which the committee took for it. */
export function refuseLapsedDecisions(prepared: Prepared, day: CalculatedDay): void {
  const { definition, facts, after } = prepared;
  const lapsed = facts
    .rulings(definition.family)
    .filter(({ date }) => (!after || after.date < date) && date <= day.date)
    .flatMap((ruling) => whyLapsed(prepared, day, ruling) ?? []);
  if (lapsed.length === 0) return;
  throw new InputError(
    `a decision of the committee no longer applies: ${[...new Set(lapsed)].join('; ')}. ` +
      'Correct the data, or have the committee cancel the decision with terms.revoke.',
  );
}

/** Whether a day reads that symbol, or leaves its close for a later day to read. */
export function mayRead(prepared: Prepared, day: CalculatedDay, symbol: string): boolean {
  const listed = { symbol, date: day.date };
  const isRead = day.journal.reads().some((read) => read.symbol === symbol);
  return isRead || isNamed(prepared, listed) || isCandidate(prepared, listed);
}

function whyLapsed(prepared: Prepared, day: CalculatedDay, ruling: Ruling) {
  const { date, journal } = day;
  if (ruling.type === 'expert-price') {
    const price = `the price of ${ruling.symbol} for ${ruling.date}`;
    if (ruling.date !== date) return `${price}, which is no business day`;
    const applies = mayRead(prepared, day, ruling.symbol) || mayBeForAnother(prepared, ruling);
    return applies ? undefined : `${price}, which the index does not read`;
  }
  const fact = ruling.type === 'approval' ? approvedFact(ruling) : undefined;
  if (!fact || !('action' in fact)) return undefined;
  const key = actionKey(fact.action);
  const isApplied = [...journal.actions].some((action) => actionKey(action) === key);
  if (isApplied || isNamed(prepared, { symbol: fact.action.symbol, date })) return undefined;
  return `the ${key}, as the index does not hold ${fact.action.symbol}`;
}

type Listed = Pick<Extract<Ruling, { type: 'expert-price' }>, 'symbol' | 'date'>;

/** A family shares its members, but each of its indices has exchange rates and series of its own. */
function mayBeForAnother({ definition }: Prepared, { symbol }: Listed): boolean {
  const holdsSecurities = definition.engine.open !== undefined;
  return isInFamily(definition) && (!holdsSecurities || currenciesOfPair(symbol) !== undefined);
}

/** A series that the definition names may be read on a later day, as with a lag. */
function isNamed({ definition, facts }: Prepared, { symbol, date }: Listed): boolean {
  const instrument = facts.instrument(symbol, date);
  return seriesOf(definition).some(
    (name) => facts.named(name, definition.startDate) === instrument,
  );
}

/** So may any priced instrument, by the next review of a universe. */
function isCandidate({ request, facts }: Prepared, { symbol, date }: Listed): boolean {
  return request.universe && facts.instrument(symbol, date).series('close').length > 0;
}
