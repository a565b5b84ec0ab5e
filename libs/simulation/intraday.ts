import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { Timetable } from '#calendars';
import {
  addDays,
  type CalendarDate,
  dateAt,
  type Instant,
  instantAt,
  instantToText,
  MINUTE_MS,
} from '#values';
import { type Asset, ASSETS, EQUITY_INDEX, FUTURES, OPTION_ROOT } from './catalogue.js';
import { calendar, economy, entryOn, impliedVolatilityOf } from './economy.js';
import { fileName, type SimulatedFile, type Span } from './files.js';
import { closeOf, shareMultipleOf } from './prices.js';
import { Random } from './random.js';

// Ticks and quotes cover only the windows that a weekly defined-volatility rebalance reads.
// Times are minutes before the close, so they also fit a day that closes early.
const TICK_MINUTES = [39.5, 38.5, 37.5, 36.5, 35.5, 34.5, 33.5, 32.5, 31.5, 30.5];
const QUOTE_MINUTES = [121, 111, 101];
const STRIKE_STEPS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
const YEAR_MS = 525_600 * MINUTE_MS;

function fridaysIn({ from, to }: Span) {
  const schedule = { every: 'week', day: 'friday', roll: 'preceding' } as const;
  return new Timetable(calendar(), schedule).between(from, to);
}

const openingOf = (date: CalendarDate) => instantAt(date, '09:30', calendar().timeZone);

/** The price at any time of a session: a wavering line from the previous close to the day's. */
function sessionOf(asset: Asset, date: CalendarDate): (time: Instant) => number {
  const open = openingOf(date);
  const length = calendar().closingInstant(date) - open;
  const previous = calendar().previous(date);
  const split = shareMultipleOf(asset, date) / shareMultipleOf(asset, previous);
  const first = closeOf(asset, previous) / split;
  const last = closeOf(asset, date);
  const random = new Random(`session ${date}`);
  const waves = Array.from({ length: 12 }, (_, at) => (0.003 * random.normal()) / (at + 1));
  return (time) => {
    const part = (time - open) / length;
    const waver = waves.reduce(
      (sum, size, at) => sum + size * Math.sin((at + 1) * Math.PI * part),
      0,
    );
    return first * (last / first) ** part * Math.exp(waver);
  };
}

/** Every asset's price at an instant. None while the market is shut. */
export function livePrices(time: Instant): { symbol: string; price: string }[] {
  const date = dateAt(time, calendar().timeZone);
  if (!calendar().covers(date) || !calendar().isBusinessDay(date)) return [];
  if (time < openingOf(date) || time >= calendar().closingInstant(date)) return [];
  return ASSETS.map((asset) => ({
    symbol: asset.symbol,
    price: sessionOf(asset, date)(time).toFixed(2),
  }));
}

function timesOn(date: CalendarDate, minutesBeforeClose: readonly number[]): Instant[] {
  const close = calendar().closingInstant(date);
  return minutesBeforeClose.map((minutes) => close - minutes * MINUTE_MS);
}

export function ticksFile(span: Span): SimulatedFile {
  const rows = fridaysIn(span).flatMap(({ date }) =>
    FUTURES.flatMap((asset) => {
      const priceAt = sessionOf(asset, date);
      return timesOn(date, TICK_MINUTES).map((time) =>
        [instantToText(time), asset.symbol, priceAt(time).toFixed(2)].join(),
      );
    }),
  );
  return { name: fileName('ticks', span), header: 'time,symbol,price', rows };
}

export function optionQuotesFile(span: Span): SimulatedFile {
  const rows = fridaysIn(span).flatMap(({ date, scheduled }) => {
    const nextFriday = addDays(scheduled, 7);
    return calendar().covers(nextFriday) ? quotesOn(date, calendar().onOrBefore(nextFriday)) : [];
  });
  const header = 'time,root,expiry,strike,right,bid,ask';
  return { name: fileName('option-quotes', span), header, rows };
}

function quotesOn(date: CalendarDate, expiry: CalendarDate): string[] {
  const priceAt = sessionOf(EQUITY_INDEX, date);
  const volatility = impliedVolatilityOf(entryOn(economy(), date));
  const step = 5 * Math.ceil(closeOf(EQUITY_INDEX, date) / 2500);
  return timesOn(date, QUOTE_MINUTES).flatMap((time) => {
    const forward = priceAt(time);
    const deviation = volatility * Math.sqrt((calendar().closingInstant(expiry) - time) / YEAR_MS);
    return STRIKE_STEPS.flatMap((steps) => {
      const strike = step * (Math.round(forward / step) + steps);
      const call = callPremium(forward, strike, deviation);
      return Object.entries({ call, put: call - forward + strike }).map(([right, premium]) => {
        const bid = (premium - 0.2).toFixed(2);
        const ask = (premium + 0.2).toFixed(2);
        return [instantToText(time), OPTION_ROOT, expiry, strike, right, bid, ask].join();
      });
    });
  });
}

/** The Black model. A week's interest is too little to matter here. */
function callPremium(forward: number, strike: number, deviation: number): number {
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  return forward * normalCdf(d1, 0, 1) - strike * normalCdf(d1 - deviation, 0, 1);
}
