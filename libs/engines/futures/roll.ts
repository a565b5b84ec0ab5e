import type { Instrument } from '#facts';
import { type CalendarDate, compareText, type Decimal, entryOf, InputError, ONE } from '#values';
import { MissingDataError } from '../errors.js';
import type { Today } from './parameters.js';

interface Contract {
  readonly instrument: Instrument;
  readonly expiry: CalendarDate;
}

/** A contract, and its share of the number of contracts held. */
export interface Leg extends Contract {
  readonly share: Decimal;
}

/** What gives the return of the business day `ahead` after this one: no leg has a share of zero. */
export function legsOf(day: Today, ahead: 0 | 1): Leg[] {
  const { root, roll } = day.parameters;
  const contracts = unexpiredContracts(day);
  const position = contracts.findIndex((each) => daysToRollEnd(day, each) >= ahead);
  const near = contracts[position];
  if (!near) {
    throw new MissingDataError(
      `there is no contract of ${root} whose roll ends ${ahead ? 'after' : 'on or after'} ` +
        `${day.date}. Load an instruments row with the root ${root} and the next expiry.`,
    );
  }
  refuseTwin(day, near, contracts[position + 1]);
  const share = roll[roll.length - 1 - (daysToRollEnd(day, near) - ahead)] ?? ONE;
  if (share.eq(1)) return [{ ...near, share }];
  const next = contracts[position + 1];
  if (!next) {
    throw new MissingDataError(
      `there is no contract of ${root} to roll into from ${near.instrument.symbolOn(day.date)}. ` +
        `Load an instruments row with the root ${root} and the first expiry after ${near.expiry}.`,
    );
  }
  refuseTwin(day, next, contracts[position + 2]);
  const legs = [
    { ...near, share },
    { ...next, share: ONE.minus(share) },
  ];
  return legs.filter((leg) => !leg.share.isZero());
}

/** In business days: zero on the roll's last day, and negative after it. */
function daysToRollEnd({ calendar, date, parameters }: Today, { expiry }: Contract): number {
  const { roll, rollEndDays } = parameters;
  if (!calendar.covers(expiry)) {
    // The calendar need not reach an expiry that is plainly too far off to matter.
    const atLeast = calendar.countBetween(date, calendar.lastDate) - rollEndDays;
    if (atLeast > roll.length) return atLeast;
  }
  return calendar.countBetween(date, calendar.onOrBefore(calendar.shift(expiry, -rollEndDays)));
}

const chains = new WeakMap<object, Map<string, Contract[]>>();

/** By expiry. The whole chain is put in order once for each run. */
function unexpiredContracts(day: Today): Contract[] {
  const { root } = day.parameters;
  const byRoot = entryOf(chains, day.index, () => new Map<string, Contract[]>());
  const chain = entryOf(byRoot, root, () => chainOf(day));
  return chain.filter(({ expiry }) => expiry >= day.date);
}

function refuseTwin({ date, parameters }: Today, used: Contract, other: Contract | undefined) {
  if (other?.expiry !== used.expiry) return;
  const symbols = [used, other].map(({ instrument }) => instrument.symbolOn(date)).sort();
  throw new InputError(
    `${symbols.join(' and ')} are contracts of ${parameters.root} with the same expiry, ` +
      `${used.expiry}. Correct their instruments rows.`,
  );
}

function chainOf(day: Today): Contract[] {
  const { root } = day.parameters;
  const contracts = day.facts.contracts(root).map((instrument) => {
    const { expiry } = instrument.details;
    if (expiry) return { instrument, expiry };
    throw new InputError(
      `${instrument.symbolOn(day.date)} has the root ${root} but no expiry. Add it to its instruments row.`,
    );
  });
  return contracts.sort((a, b) => compareText(a.expiry, b.expiry));
}
