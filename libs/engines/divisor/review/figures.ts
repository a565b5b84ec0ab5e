import { amountOf, datedBetween, type Instrument, splitRatioOf } from '#facts';
import { addDays, addMonths, type CalendarDate, Decimal, ZERO } from '#values';
import type { Today } from '../parameters.js';
import { sessionOf, sharesOn } from './shares.js';

const TRADED_VALUE_MONTHS = 3;

/** The figures of Index Methodology §1 on one determination day. Money is in the family's currency. */
export class Figures {
  private readonly tradingDays: readonly CalendarDate[];

  constructor(
    private readonly day: Today,
    private readonly date: CalendarDate,
  ) {
    const from = addDays(addMonths(date, -TRADED_VALUE_MONTHS), 1);
    this.tradingDays = day.calendar.businessDays(from, date);
  }

  /** §1.A, in full and not float-adjusted. None without a number of shares. */
  marketCap(instrument: Instrument): Decimal | undefined {
    const shares = sharesOn(this.day, instrument, this.date);
    return shares?.times(this.close(instrument)).times(this.fx(instrument));
  }

  /** §1.B. A day with no volume counts as zero. */
  tradedValue(instrument: Instrument): Decimal {
    const { observations, securities } = this.day;
    let total = ZERO;
    for (const date of this.tradingDays) {
      const volume = observations.exact(instrument, 'volume', date);
      if (!volume || volume.isZero()) continue;
      total = total.plus(volume.times(securities.price(instrument, date).value));
    }
    return total.div(this.tradingDays.length).times(this.fx(instrument));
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
