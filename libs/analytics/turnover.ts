import type { AsText, CalculatedDay, Engine, Holding } from '#engines';
import {
  addMonths,
  type CalendarDate,
  daysBetween,
  Decimal,
  groupBy,
  sum,
  toText,
  yearOf,
  ZERO,
} from '#values';

const PLACES = 10;
const CALENDAR_DAYS_A_YEAR = 365.25;

type Holdings = readonly AsText<Holding>[];

/** One-way, as fractions of the index. What it holds on its first day is no trade. */
export interface Turnover {
  readonly total: string;
  /** Only over a year or more. */
  readonly annualised: string | null;
  /** The number of days with a trade. */
  readonly rebalances: number;
  /** Those with a trade, oldest first. */
  readonly years: readonly { year: number; turnover: string; rebalances: number }[];
}

/** Adds up what an index trades, from its days in order. */
export class TurnoverCounter {
  private readonly trades: { date: CalendarDate; share: Decimal }[] = [];
  private first: CalendarDate | undefined;
  private previous: CalculatedDay | undefined;

  constructor(private readonly engine: Engine) {}

  add(day: CalculatedDay): void {
    const { previous } = this;
    this.first ??= day.date;
    this.previous = day;
    if (!previous || !day.changes().some(({ kind }) => kind === 'holding')) return;
    const traded = this.engine.open ? basketTrade(day) : strategyTrade(previous, day);
    const share = traded.toDecimalPlaces(PLACES);
    if (!share.isZero()) this.trades.push({ date: day.date, share });
  }

  result(): Turnover {
    const { trades, first } = this;
    const last = this.previous?.date;
    const total = sum(trades.map(({ share }) => share));
    const hasYear = first && last && first <= addMonths(last, -12);
    const yearly = hasYear && total.times(CALENDAR_DAYS_A_YEAR).div(daysBetween(first, last));
    return {
      total: toText(total),
      annualised: yearly ? toText(yearly.toDecimalPlaces(PLACES)) : null,
      rebalances: trades.length,
      years: [...groupBy(trades, ({ date }) => yearOf(date))].map(([year, own]) => ({
        year,
        turnover: toText(sum(own.map(({ share }) => share))),
        rebalances: own.length,
      })),
    };
  }
}

/** A basket reports what it held at the close, and what took its place. Corporate actions are no trades. */
function basketTrade(day: CalculatedDay): Decimal {
  const { holdings, proForma } = day.report();
  if (proForma?.effective !== day.date) return ZERO;
  return oneWay(weightsOf(holdings), weightsOf(proForma.holdings));
}

/** A strategy reports only what it holds after the close. What it has sold out of counts as it last weighed. */
function strategyTrade(previous: CalculatedDay, day: CalculatedDay): Decimal {
  const { holdings, unroundedLevel } = day.report();
  if (new Decimal(unroundedLevel).isZero()) return ZERO;
  const today = new Map(holdings.map((holding) => [holding.symbol, holding]));
  const drifted = previous.report().holdings.map(({ symbol, units, weight }) => {
    const now = today.get(symbol);
    const value = now && new Decimal(units).times(now.price).times(now.fx ?? 1);
    return [symbol, value ? value.div(unroundedLevel) : new Decimal(weight)] as const;
  });
  return oneWay(new Map(drifted), weightsOf(holdings));
}

const weightsOf = (holdings: Holdings) =>
  new Map(holdings.map(({ symbol, weight }) => [symbol, new Decimal(weight)]));

/** The larger of what is bought and what is sold. Any difference between the two is cash. */
function oneWay(before: ReadonlyMap<string, Decimal>, after: ReadonlyMap<string, Decimal>) {
  const symbols = [...new Set([...before.keys(), ...after.keys()])];
  const changes = symbols.map((each) => (after.get(each) ?? ZERO).minus(before.get(each) ?? ZERO));
  const bought = sum(changes.filter((change) => change.gt(0)));
  const sold = sum(changes.filter((change) => change.lt(0))).neg();
  return Decimal.max(bought, sold);
}
