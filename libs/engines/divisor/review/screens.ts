import { describeAction, type Instrument } from '#facts';
import { type CalendarDate, Decimal } from '#values';
import type { Term, Terms } from '../../report.js';
import type { Today } from '../parameters.js';
import type { Universe } from '../universe-parameters.js';
import { attributeOn, describeFilter, filterOf } from './attributes.js';
import type { Figures } from './figures.js';
import { haltBetween } from './halts.js';
import { exitOf } from './members.js';

export interface Failure extends Terms {
  readonly screen: string;
  /** Of a filter of `where`. */
  readonly attribute?: string;
  /** The candidate's own figure; null if it has none. */
  readonly value: Decimal | string | null;
  readonly required?: Decimal | string;
}

export interface Verdict {
  readonly figures?: Terms;
  readonly failed: readonly Failure[];
}

/** The tests of Index Methodology §1 and of `where`, on one determination day. */
export class Screens {
  private readonly filters;
  private readonly priceDays;
  private readonly returnsFrom: CalendarDate | undefined;

  /** `returnDays` is how many daily returns of a candidate the review will read. */
  constructor(
    private readonly day: Today,
    private readonly date: CalendarDate,
    private readonly universe: Universe,
    private readonly figures: Figures,
    returnDays: number,
  ) {
    this.filters = Object.entries(universe.where ?? {}).map(([attribute, filter]) => ({
      attribute,
      passes: filterOf(attribute, filter),
      required: describeFilter(filter),
    }));
    const history = day.calendar.shift(date, -universe.minHistoryDays);
    this.priceDays = Object.entries(history < date ? { price: date, history } : { price: date });
    this.returnsFrom = returnDays > 0 ? day.calendar.shift(date, -returnDays) : undefined;
  }

  /** Filters come first, so that a candidate which is not wanted needs no exchange rate. */
  ofCandidate(instrument: Instrument): Verdict {
    const unwanted = this.typeFailure(instrument) ?? this.filterFailures(instrument);
    const barred = unwanted ?? this.dataFailure(instrument);
    if (barred) return { failed: barred };
    const verdict = this.measure(instrument);
    const halted = verdict.failed.length === 0 && this.haltFailure(instrument);
    return halted ? { ...verdict, failed: halted } : verdict;
  }

  ofIncluded(instrument: Instrument): Verdict {
    return { failed: this.dataFailure(instrument) ?? this.haltFailure(instrument) ?? [] };
  }

  private typeFailure(instrument: Instrument): Failure[] | undefined {
    const { types } = this.universe;
    if (!types) return undefined;
    const type = attributeOn(this.day, instrument, 'type', this.date);
    if (types.some((each) => each.toLowerCase() === type?.toLowerCase())) return undefined;
    return [{ screen: 'type', value: type ?? null, required: types.join(', ') }];
  }

  private filterFailures(instrument: Instrument): Failure[] | undefined {
    const failed = this.filters.flatMap(({ attribute, passes, required }) => {
      const value = attributeOn(this.day, instrument, attribute, this.date);
      return passes(value) ? [] : { screen: 'where', attribute, value: value ?? null, required };
    });
    return failed.length > 0 ? failed : undefined;
  }

  private dataFailure(instrument: Instrument): Failure[] | undefined {
    const { observations } = this.day;
    const exit = exitOf(this.day, instrument, this.date);
    if (exit) return [{ screen: 'listing', value: describeAction(exit) }];
    for (const [screen, on] of this.priceDays) {
      const last = observations.latest(instrument, 'close', on);
      if (last?.value.gt(0) && observations.has(instrument, 'close', on)) continue;
      return [{ screen, value: last?.date ?? null, required: on }];
    }
    return undefined;
  }

  private haltFailure(instrument: Instrument): Failure[] | undefined {
    const halt = this.returnsFrom && haltBetween(this.day, instrument, this.returnsFrom, this.date);
    return (
      halt && [
        { screen: 'halt', value: `no close between ${halt.lastClose} and ${halt.nextClose}` },
      ]
    );
  }

  /** Every screen is measured, so that the record shows all that a candidate lacks. */
  private measure(instrument: Instrument): Verdict {
    const { universe, figures: of } = this;
    const figures: Record<string, Term> = {};
    const failed: Failure[] = [];
    const test = (
      screen: string,
      required: Decimal | undefined,
      figure: () => Decimal | undefined,
    ) => {
      if (!required || required.isZero()) return;
      const value = figure() ?? null;
      figures[screen] = value;
      if (!value?.gte(required)) failed.push({ screen, value, required });
    };
    const years = universe.minDividendYears;
    test('marketCap', universe.minMarketCap, () => of.marketCap(instrument));
    test('tradedValue', universe.minTradedValue, () => of.tradedValue(instrument));
    if (years) test('dividendYears', new Decimal(years), () => of.dividendYears(instrument, years));
    test('yield', universe.minYield, () => of.yield(instrument));
    return { figures, failed };
  }
}
