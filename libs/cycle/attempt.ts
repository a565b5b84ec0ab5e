import type { Actor } from '#audit';
import { daysOf, type Pins, type Prepared } from '#calculation';
import { type CalculatedDay, CalculationError, type Definition, type MissingInput } from '#engines';
import { checkPrices } from '#facts';
import type { Index } from '#indices';
import { InputError, required } from '#values';
import type { NewAlert } from './alerts.js';
import type { DueDay } from './due-days.js';
import { refuseLapsedDecisions } from './lapsed-decisions.js';
import { withUpstreamNamed } from './missing-inputs.js';

/** One try at publishing a day whose close has passed. */
export interface Attempt extends DueDay {
  readonly index: Index;
  readonly actor: Actor;
  readonly pins: Pins;
}

/** Calculates the one prepared day, carrying what is missing. There is no day if that cannot be done. */
export async function calculateDay(
  prepared: Prepared,
): Promise<{ day?: CalculatedDay; missing: MissingInput[] }> {
  try {
    const { value } = await daysOf(prepared, { trace: true }).next();
    const day = required(value ?? undefined, 'a day');
    refuseLapsedDecisions(prepared, day);
    refuseDoubtfulNewPairs(prepared, day);
    const gaps = [...day.journal.gaps(), ...pricesOfIdleBasket(prepared.definition, day)];
    return { day, missing: gaps.map(withUpstreamNamed) };
  } catch (error) {
    if (!(error instanceof CalculationError && error.isMissingData)) throw error;
    return { missing: [{ kind: 'data', message: error.message }] };
  }
}

/** No index read such a pair when it was imported, so it was not checked then. */
function refuseDoubtfulNewPairs({ facts, after }: Prepared, { journal }: CalculatedDay): void {
  for (const pair of journal.exchangeRates) {
    const closes = pair.series('close');
    if (!after || closes.length === 0 || closes.dateAt(0) <= after.date) continue;
    const [finding] = checkPrices(pair, { to: closes.dateAt(0), kind: 'exchange-rate', facts });
    if (!finding) continue;
    const remedy = 'correct or withdraw it, or if it is right, give it a wider maxMove';
    throw new InputError(`a new exchange rate is in doubt, so ${remedy}: ${finding.message}`);
  }
}

/** A basket with no fresh price is missing them, whatever their frequency, unless it is their holiday. */
function pricesOfIdleBasket({ engine }: Definition, { journal }: CalculatedDay): MissingInput[] {
  const isBasket = engine.open !== undefined || journal.carried.size > 1;
  if (journal.hasFreshPrice || !isBasket) return [];
  return journal
    .notDue()
    .filter(({ instrument, isHoliday }) => journal.carried.has(instrument) && !isHoliday)
    .map(({ input }) => input);
}

export function cutOffAlert({ index, date }: Attempt, cause: string): NewAlert {
  const message = `${index.id} has passed its cut-off for ${date}. ${cause}`;
  return { index: index.id, kind: 'cut-off', date, message };
}

export function failureAlert({ index, date }: Attempt, cause: string): NewAlert {
  const message = `${index.id} could not be calculated for ${date}. ${cause}`;
  return { index: index.id, kind: 'failure', date, message };
}
