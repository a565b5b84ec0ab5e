import { amountOf, datedBetween, type Instrument, splitRatioOf } from '#facts';
import {
  addDays,
  addMonths,
  type CalendarDate,
  dayNumberOf,
  Decimal,
  entryOf,
  ExactSum,
  lazy,
  ZERO,
} from '#values';
import type { Today } from '../parameters.js';
import { attributeNamedBy, type RankBy } from '../universe-parameters.js';
import { attributeOn, numberOf } from './attributes.js';
import { totalReturns } from './returns.js';
import { floatOn, sessionOf, sharesOn } from './shares.js';

export const TRADED_VALUE_MONTHS = 3;

/** A sum with no more places than these, and below this limit, fits the 34 digits of a Decimal. */
const QUICK_PLACES = 16;
const QUICK_LIMIT = 1e18;

/** What a binary float holds for certain. */
const VOLATILITY_DIGITS = 15;

/** The figures of Index Methodology §1 on one determination day. Money is in the family's currency. */
export class Figures {
  private readonly tradingDays = lazy(() => {
    const from = addDays(addMonths(this.date, -TRADED_VALUE_MONTHS), 1);
    const dates = this.day.calendar.businessDays(from, this.date);
    return dates.map((date) => ({ date, dayNumber: dayNumberOf(date) }));
  });
  private readonly windows = new Map<number, readonly CalendarDate[]>();

  constructor(
    private readonly day: Today,
    private readonly date: CalendarDate,
  ) {}

  /** The figure that `rankBy` names, if the instrument has it. */
  named(name: RankBy, instrument: Instrument, volatilityDays: number): Decimal | undefined {
    switch (name) {
      case 'marketCap':
      case 'tradedValue':
      case 'yield':
        return this[name](instrument);
      case 'floatMarketCap':
        return this.marketCap(instrument)?.times(floatOn(this.day, instrument, this.date));
      case 'volatility':
        return this.volatility(instrument, volatilityDays);
      default:
        return numberOf(
          attributeOn(this.day, instrument, attributeNamedBy(name) ?? name, this.date),
        );
    }
  }

  /** §1.A, in full and not float-adjusted. None without a number of shares. */
  marketCap(instrument: Instrument): Decimal | undefined {
    const shares = sharesOn(this.day, instrument, this.date);
    return shares?.times(this.close(instrument)).times(this.fx(instrument));
  }

  /** §1.B. A day with no volume counts as zero. */
  tradedValue(instrument: Instrument): Decimal {
    const total = this.quickTurnover(instrument) ?? this.turnover(instrument);
    return total.div(this.tradingDays().length).times(this.fx(instrument));
  }

  /** §1.C: the unbroken 12-month periods with a regular dividend, counted back to at most `limit`. */
  dividendYears(instrument: Instrument, limit: number): Decimal {
    let years = 0;
    for (; years < limit; years++) {
      const period = datedBetween(instrument.actions, this.ago(years + 1), this.ago(years));
      const paid = period.find((each) => each.type === 'cash-dividend' && amountOf(each).gt(0));
      if (!paid) break;
      this.day.journal.actions.add(paid);
    }
    return new Decimal(years);
  }

  /** §1.D: twelve months of regular dividends, per share of today, over the close. */
  yield(instrument: Instrument): Decimal {
    let paid = ZERO;
    for (const action of this.day.securities.actions(instrument, this.ago(1), this.date)) {
      const split = splitRatioOf(action);
      if (split) paid = paid.times(split.held).div(split.received);
      else if (action.type === 'cash-dividend') paid = paid.plus(amountOf(action));
    }
    return paid.div(this.close(instrument));
  }

  /**
   * The sample standard deviation of the last `count` daily total returns. None if the closes begin
   * later. IEEE 754 fixes the result of each of these operations, so every machine gives these digits.
   */
  volatility(instrument: Instrument, count: number): Decimal | undefined {
    const { calendar, observations } = this.day;
    const days = entryOf(this.windows, count, () =>
      calendar.businessDays(calendar.shift(this.date, -count), this.date),
    );
    if (!observations.latest(instrument, 'close', days[0] ?? this.date)) return undefined;
    const returns = totalReturns(this.day, instrument, days);
    const mean = returns.reduce((total, each) => total + each, 0) / count;
    const squares = returns.reduce((total, each) => total + (each - mean) * (each - mean), 0);
    return new Decimal(Math.sqrt(squares / (count - 1)).toPrecision(VOLATILITY_DIGITS));
  }

  private turnover(instrument: Instrument): Decimal {
    const { observations, securities } = this.day;
    let total = ZERO;
    for (const { date } of this.tradingDays()) {
      const volume = observations.exact(instrument, 'volume', date);
      if (!volume || volume.isZero()) continue;
      total = total.plus(volume.times(securities.price(instrument, date).value));
    }
    return total;
  }

  /** `turnover` in whole numbers, where every day with a volume has its close and nothing is rounded. */
  private quickTurnover(instrument: Instrument): Decimal | undefined {
    const { observations, journal } = this.day;
    const volumes = observations.seriesOf(instrument, 'volume');
    const closes = observations.seriesOf(instrument, 'close');
    const total = new ExactSum();
    for (const { dayNumber } of this.tradingDays()) {
      const volumeAt = volumes.positionOn(dayNumber);
      if (volumes.dayNumberAt(volumeAt) !== dayNumber) continue;
      journal.read(instrument, 'volume', volumes, dayNumber, volumeAt);
      const volume = volumes.scaledAt(volumeAt);
      if (volume.units === 0n) continue;
      const closeAt = closes.positionOn(dayNumber);
      if (closes.dayNumberAt(closeAt) !== dayNumber) return undefined;
      const close = closes.scaledAt(closeAt);
      if (close.units <= 0n || close.scale + volume.scale > QUICK_PLACES) return undefined;
      journal.read(instrument, 'close', closes, dayNumber, closeAt);
      total.addProduct(volume, close);
    }
    const turnover = total.total();
    return turnover.abs().lt(QUICK_LIMIT) ? turnover : undefined;
  }

  private ago(years: number): CalendarDate {
    return sessionOf(this.day, addMonths(this.date, -12 * years));
  }

  private close(instrument: Instrument): Decimal {
    return this.day.securities.price(instrument, this.date).value;
  }

  private fx(instrument: Instrument): Decimal {
    const { fx, securities, index } = this.day;
    return fx.rate(securities.currency(instrument), this.date, index.familyCurrency);
  }
}
