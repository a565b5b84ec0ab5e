import type { CorporateAction } from '#facts';
import { type CalendarDate, dateOf, entryOf, lazy, monthOf, yearOf } from '#values';
import { type Asset, SPLIT_MONTHS } from './catalogue.js';
import { calendar, DAYS_A_YEAR, economy, entryOn, FIRST_DAY } from './economy.js';
import { Random } from './random.js';

const REFERENCE_DAY = dateOf(2025, 1, 2);
/** Prices are drawn back to their trend, which keeps them plausible for sixty years. */
const MEMORY = 1 - 1 / (2 * DAYS_A_YEAR);
/** Well inside the move at which the platform holds a price. */
const LARGEST_MOVE = 0.12;
const SPECIAL_DIVIDEND = { months: 60, share: 0.03 };

interface Path {
  readonly closes: readonly number[];
  /** How many shares one share of the reference year has become. */
  readonly multiples: readonly number[];
  readonly actions: readonly CorporateAction[];
}

const paths = new Map<Asset, Path>();
const pathOf = (asset: Asset) => entryOf(paths, asset, () => walk(asset));

export const closeOf = (asset: Asset, date: CalendarDate) => entryOn(pathOf(asset).closes, date);

export const shareMultipleOf = (asset: Asset, date: CalendarDate) =>
  entryOn(pathOf(asset).multiples, date);

/** Of all time, oldest first. */
export const actionsOf = (asset: Asset) => pathOf(asset).actions;

const monthNumberOf = (date: CalendarDate) => yearOf(date) * 12 + monthOf(date);

/** For each day, its month and how many business days of that month came before it. */
const places = lazy(() => {
  let place = { month: 0, day: 0 };
  return economy().map(({ date }) => {
    const month = monthNumberOf(date);
    return (place = { month, day: month === place.month ? place.day + 1 : 0 });
  });
});

function walk(asset: Asset): Path {
  const { symbol, company, dividendYield } = asset;
  const random = new Random(asset.source ?? symbol);
  const reference = calendar().countBetween(FIRST_DAY, REFERENCE_DAY);
  const splitsBy = (month: number) => Math.floor((month + (company?.phase ?? 0)) / SPLIT_MONTHS);
  const [closes, multiples, actions]: [number[], number[], CorporateAction[]] = [[], [], []];
  const due = timetableOf(asset);
  let multiple = company
    ? 2 ** (splitsBy(monthNumberOf(FIRST_DAY) - 1) - splitsBy(monthNumberOf(REFERENCE_DAY)))
    : 1;
  let deviation = 0;
  economy().forEach(({ date: exDate, equityReturn, yieldChange }, at) => {
    const trend = asset.price * Math.exp((asset.growth * (at - reference)) / DAYS_A_YEAR);
    const move =
      asset.equityBeta * equityReturn -
      (asset.duration * yieldChange) / 100 +
      (asset.ownVolatility * random.normal()) / Math.sqrt(DAYS_A_YEAR);
    deviation = MEMORY * deviation + Math.max(-LARGEST_MOVE, Math.min(LARGEST_MOVE, move));
    deviation += dividendYield / DAYS_A_YEAR;
    const event = due(places()[at]);
    if (event?.type === 'split') {
      multiple *= 2;
      actions.push({ symbol, exDate, type: event.type, ratio: '2:1' });
    } else if (event) {
      const amount = (event.share * trend) / multiple;
      deviation -= event.share;
      actions.push({ symbol, exDate, type: event.type, amount: amount.toFixed(4) });
    }
    closes.push((trend * Math.exp(deviation)) / multiple);
    multiples.push(multiple);
  });
  return { closes, multiples, actions };
}

type Event =
  | { readonly type: 'split' }
  | { readonly type: 'cash-dividend' | 'special-dividend'; readonly share: number };

/** Dividends are quarterly, on a day of the month that differs from one asset to the next. */
function timetableOf({ symbol, company, dividendYield }: Asset) {
  const payDay = Math.floor(new Random(`${symbol} pay day`).between(0, 13));
  return (place?: { month: number; day: number }): Event | undefined => {
    if (!place) return undefined;
    const month = place.month + (company?.phase ?? payDay);
    if (place.day === payDay && month % 3 === 0 && dividendYield > 0) {
      return { type: 'cash-dividend', share: dividendYield / 4 };
    }
    if (!company || place.day !== payDay + 1) return undefined;
    if (month % SPLIT_MONTHS === 0) return { type: 'split' };
    const { months, share } = SPECIAL_DIVIDEND;
    return month % months === 7 ? { type: 'special-dividend', share } : undefined;
  };
}
