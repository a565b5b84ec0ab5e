import { type CalendarDate, Decimal, entryOf } from '#values';
import type { Day } from '../day/day.js';

/** Adds and multiplies without rounding. Never divide with it. */
const Exact = Decimal.clone({ precision: 1e9 });

type Values = Map<CalendarDate, Decimal>;

const memories = new WeakMap<object, Map<string, Values>>();

/** Lasts for one run and one version of the engine. A traced day starts afresh, so that its journal lists all that it rests on. */
function memoryOf(day: Day<unknown>, name: string): Values {
  const owner = day.journal.isTracing ? day : day.index;
  const memory = entryOf(memories, owner, () => new Map<string, Values>());
  return entryOf(memory, `${day.engineVersion} ${name}`, (): Values => new Map());
}

/**
 * A figure that every business day has, and its statistics over the `count` days ending on a date.
 *
 * Each day's figure is worked out once, and a window's sum rolls on from the day before. Sums are
 * exact, so a rolled one equals a fresh one and no digit depends on where a run began.
 */
export class Daily {
  private readonly values: Values;

  /** `name` must tell apart any two figures of one index that could differ. */
  constructor(
    private readonly day: Day<unknown>,
    readonly name: string,
    private readonly figure: (date: CalendarDate) => Decimal,
  ) {
    this.values = memoryOf(day, name);
  }

  on(date: CalendarDate): Decimal {
    return entryOf(this.values, date, () => this.figure(date));
  }

  mean(date: CalendarDate, count: number): Decimal {
    return new Decimal(this.sum(date, count)).div(count);
  }

  meanSquare(date: CalendarDate, count: number): Decimal {
    return this.times(this).mean(date, count);
  }

  /** Of a sample: `(n Σxy − Σx Σy) / (n (n − 1))`, whose exact numerator loses nothing. */
  covariance(other: Daily, date: CalendarDate, count: number): Decimal {
    const sumOfProducts = this.times(other).sum(date, count);
    const productOfSums = this.sum(date, count).times(other.sum(date, count));
    return new Decimal(sumOfProducts.times(count).minus(productOfSums)).div(count * (count - 1));
  }

  variance(date: CalendarDate, count: number): Decimal {
    return this.covariance(this, date, count);
  }

  standardDeviation(date: CalendarDate, count: number): Decimal {
    return this.variance(date, count).sqrt();
  }

  private times(other: Daily): Daily {
    return new Daily(this.day, `(${this.name}) × (${other.name})`, (date) =>
      new Exact(this.on(date)).times(other.on(date)),
    );
  }

  private sum(date: CalendarDate, count: number): Decimal {
    const { calendar } = this.day;
    const sums = memoryOf(this.day, `${count}-day sum of ${this.name}`);
    return entryOf(sums, date, () => {
      const before = sums.size > 0 ? sums.get(calendar.previous(date)) : undefined;
      if (before) return before.plus(this.on(date)).minus(this.on(calendar.shift(date, -count)));
      const window = calendar.businessDays(calendar.shift(date, 1 - count), date);
      return window.reduce((total, each) => total.plus(this.on(each)), new Exact(0));
    });
  }
}
