import type { Prepared } from '#calculation';
import { type CalculatedDay, seriesOf } from '#engines';
import { actionKey, approvedFact, type Ruling } from '#facts';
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

function whyLapsed(prepared: Prepared, { date, journal }: CalculatedDay, ruling: Ruling) {
  if (ruling.type === 'expert-price') {
    const price = `the price of ${ruling.symbol} for ${ruling.date}`;
    if (ruling.date !== date) return `${price}, which is no business day`;
    const isRead = journal.reads().some(({ symbol }) => symbol === ruling.symbol);
    const mayBeRead = isNamed(prepared, ruling) || isCandidate(prepared, ruling);
    return isRead || mayBeRead ? undefined : `${price}, which the index does not read`;
  }
  const fact = ruling.type === 'approval' ? approvedFact(ruling) : undefined;
  if (!fact || !('action' in fact)) return undefined;
  const key = actionKey(fact.action);
  const isApplied = [...journal.actions].some((action) => actionKey(action) === key);
  if (isApplied || isNamed(prepared, { symbol: fact.action.symbol, date })) return undefined;
  return `the ${key}, as the index does not hold ${fact.action.symbol}`;
}

type Listed = Pick<Extract<Ruling, { type: 'expert-price' }>, 'symbol' | 'date'>;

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
