import { type CalculatedDay, EFFECTS } from '#engines';
import type { DatedLevel, Instrument } from '#facts';
import { type CalendarDate, Decimal, entryOf, ExactSum, scaledFromDecimal } from '#values';

/**
 * `rounding` is what publishing a level to its decimals adds or takes away. `unexplained` is anything
 * more that an engine's gains leave of a day's change, and is a fault of that engine.
 */
export const ATTRIBUTED_EFFECTS = [...EFFECTS, 'rounding', 'unexplained'] as const;
export type AttributedEffect = (typeof ATTRIBUTED_EFFECTS)[number];

export interface Account {
  /** A symbol, and a day on which it named the holding. The account of the index itself has none. */
  readonly holding?: { readonly symbol: string; readonly date: CalendarDate };
  readonly points: Map<AttributedEffect, ExactSum>;
}

/** Engines round at 13 decimals or more, which shows if a level is published with as many. */
const ENGINE_ROUNDING = new Decimal('1e-9');

/** The gains of consecutive days in index points. They sum to the change of the published level. */
export class Ledger {
  private readonly own: Account = { points: new Map() };
  /** A holding has an account for each load of facts that it was read from. */
  readonly accounts: Account[] = [this.own];
  private readonly byInstrument = new WeakMap<Instrument, Account>();
  private latest: DatedLevel;

  constructor(readonly first: DatedLevel) {
    this.latest = first;
  }

  get last(): DatedLevel {
    return this.latest;
  }

  /** `day` is the one after the last. */
  add(day: CalculatedDay): void {
    const { date, level } = day;
    const previous = this.latest.level;
    const total = new ExactSum();
    for (const { effect, instrument, points } of day.gains(previous)) {
      total.add(points);
      sumOf(instrument ? this.accountOf(instrument, date) : this.own, effect).add(points);
    }
    const rest = new Decimal(level).minus(previous).minus(total.total());
    const tolerance = Decimal.max(lastPlaceOf(level), lastPlaceOf(previous)).plus(
      ENGINE_ROUNDING.times(level).abs(),
    );
    const effect = rest.abs().lte(tolerance) ? 'rounding' : 'unexplained';
    sumOf(this.own, effect).add(scaledFromDecimal(rest));
    this.latest = { date, level };
  }

  private accountOf(instrument: Instrument, date: CalendarDate): Account {
    let account = this.byInstrument.get(instrument);
    if (!account) {
      account = { holding: { symbol: instrument.symbolOn(date), date }, points: new Map() };
      this.byInstrument.set(instrument, account);
      this.accounts.push(account);
    }
    return account;
  }
}

const newSum = () => new ExactSum();

function sumOf({ points }: Account, effect: AttributedEffect): ExactSum {
  return entryOf(points, effect, newSum);
}

/** 0.01 for 1000.25. */
function lastPlaceOf(level: string): Decimal {
  return new Decimal(`1e-${level.split('.')[1]?.length ?? 0}`);
}
