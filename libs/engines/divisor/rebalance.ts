import type { RebalanceFile } from '#facts';
import type { CalendarDate, Decimal } from '#values';
import { hashOf } from '../rebalance-files.js';
import { applyActions } from './actions/apply.js';
import type { PricedBasket } from './basket.js';
import { STARTING_DIVISOR } from './divisor.js';
import type { Today } from './parameters.js';
import { determine, type Review, substitute } from './review/review.js';
import { type ReviewDays, ReviewSchedule } from './schedule.js';
import type { Pending } from './state.js';
import { closeOf, previousClose, type Valuation } from './valuation.js';

/** The live basket and its divisor at today's close. */
export interface Close {
  readonly live: Valuation;
  readonly divisor: Decimal;
}

/** A basket that is to replace the live one, at today's closes. */
export interface Coming extends Pending {
  readonly proForma: Valuation;
  readonly effective: CalendarDate;
  readonly cause: string;
  /** Present on the day on which the basket was made. */
  readonly review?: Review;
}

/** The ordinary review that is determined today, or is pending from an earlier day. */
export function scheduledReview(
  day: Today,
  close: Close,
  pending: Pending | undefined,
): Coming | undefined {
  const schedule = new ReviewSchedule(day.parameters, day.index, day.engineVersion);
  const due = schedule.dueOn(day.date, pending !== undefined);
  if (due) return review(day, close, schedule, due);
  // Looked up afresh each day, because the committee may move it.
  const effective = pending && schedule.effectiveOnOrAfter(day.date);
  if (!pending || !effective) return undefined;

  const { determination } = pending.proForma.basket;
  const file = pending.file === null ? undefined : day.latestFile(effective);
  if (file && hashOf(file) !== pending.file) {
    day.journal.warn(`the review of ${determination} is made again from the file of ${file.date}`);
    return review(day, close, schedule, { determination, effective });
  }
  const proForma = carry(day, previousClose(day, pending.proForma), day.date);
  return { proForma, file: pending.file, effective, cause: `rebalance of ${effective}` };
}

/** Index Methodology §5.2: a file off the schedule is determined and effective on its day. */
export function extraordinaryReview(
  day: Today,
  close: Close,
  previous: PricedBasket,
): Coming | undefined {
  const file = day.todaysFile();
  if (!file) return undefined;
  if (day.parameters.universe) return substitution(day, file, close, previous);
  const schedule = new ReviewSchedule(day.parameters, day.index, day.engineVersion);
  const effective = schedule.effectiveDayOfFile(file.date);
  if (effective) {
    if (schedule.determinationOf(effective) > day.index.startDate) return undefined;
    day.journal.warn(
      `the file of ${file.date} waits for the next review: its own was determined by the first day`,
    );
    return undefined;
  }
  day.useFile(file, { isOffSchedule: true });
  const made = determine(day, day.date, file, notionalOf(day, close, day.date));
  const cause = `off-schedule rebalance of ${day.date}`;
  return { proForma: made.valuation, file: null, effective: day.date, cause, review: made };
}

/** A universe gives way only to the committee, and only until its next review takes effect. */
function substitution(
  day: Today,
  file: RebalanceFile,
  close: Close,
  previous: PricedBasket,
): Coming | undefined {
  // Version 1 had no substitutions.
  if (day.engineVersion < 2 || !day.index.approvedFileDates.includes(file.date)) {
    day.journal.warn(`the file of ${file.date} is not used: the universe gives the members`);
    return undefined;
  }
  day.useFile(file, { isOffSchedule: true });
  const baskets = { previous: previousClose(day, previous), live: close.live };
  const made = substitute(day, file, baskets, notionalOf(day, close, day.date));
  const cause = `substitution of ${day.date}`;
  return { proForma: made.valuation, file: null, effective: day.date, cause, review: made };
}

function review(day: Today, close: Close, schedule: ReviewSchedule, days: ReviewDays): Coming {
  const { determination, effective } = days;
  const file = fileFor(day, schedule, days);
  const made = determine(
    day,
    determination,
    file,
    notionalOf(day, close, determination),
    close.live.basket,
  );
  let proForma = made.valuation;
  for (const date of day.calendar.businessDays(determination, day.date).slice(1)) {
    proForma = carry(day, proForma, date);
  }
  const cause = `rebalance of ${effective}`;
  return { proForma, file: file ? hashOf(file) : null, effective, cause, review: made };
}

function fileFor(
  day: Today,
  schedule: ReviewSchedule,
  { determination, effective }: ReviewDays,
): RebalanceFile | undefined {
  const { universe, weighting } = day.parametersOn(determination);
  const file = universe ? undefined : day.latestFile(effective);
  if (!file) return undefined;
  const datedFor = schedule.effectiveDayOfFile(file.date);
  // An off-schedule file of an earlier day has had its approval.
  day.useFile(file, { isOffSchedule: !datedFor && file.date > day.date });
  if (weighting.scheme === 'supplied' && datedFor !== effective) day.lackFile(effective);
  return file;
}

/** A pro-forma basket passes through the same actions as the live one. */
function carry(day: Today, proForma: Valuation, date: CalendarDate): Valuation {
  return closeOf(day, applyActions(day, proForma, date)?.opened ?? proForma, date);
}

/** What a basket of mere weights is made worth: the live one's value, so the divisor moves little. */
function notionalOf(day: Today, { live, divisor }: Close, determination: CalendarDate): Decimal {
  const isSameScheme = live.basket.scheme === day.parametersOn(determination).weighting.scheme;
  return isSameScheme ? live.marketValue : live.marketValue.div(divisor).times(STARTING_DIVISOR);
}
