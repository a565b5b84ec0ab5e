import type { Calendar, Schedule } from '#calendars';
import type { FactRequest, Facts, Instrument, RebalanceFile, Series } from '#facts';
import type { CalendarDate, Json } from '#values';
import { fileSubjectOf } from '../rebalance-files.js';
import type { Solutions } from '../solutions.js';
import { needApproval } from './approvals.js';
import type { DayInputs } from './day-inputs.js';
import { Fx } from './fx.js';
import type { IndexContext } from './index-context.js';
import { Journal } from './journal.js';
import { NamedSeries } from './named-series.js';
import { Observations } from './observations.js';
import { Securities } from './securities.js';

/** What all the days of one run share. */
export interface RunContext<Parameters> {
  readonly index: IndexContext;
  readonly facts: Facts;
  readonly request: FactRequest;
  readonly declaredSeries: readonly string[];
  readonly expertCloses: ReadonlyMap<Instrument, Series>;
  readonly solutions: Solutions;
  readonly isTracing: boolean;
  readonly pricesAgeUntil: CalendarDate | undefined;
  readonly skipsOwnHolidaysFrom: number;
  parametersOn(date: CalendarDate): Parameters;
  rateCalendarOf(instrument: Instrument, date: CalendarDate): string | undefined;
  engineVersionOn(date: CalendarDate): number;
}

/** One business day's inputs: all that an engine's step can see. */
export class Day<Parameters> implements DayInputs {
  readonly index: IndexContext;
  readonly calendar: Calendar;
  /** For instruments, ticks and option quotes. Values are read through the readers below. */
  readonly facts: Facts;
  /** Those in force on this day, after any `changes`. */
  readonly parameters: Parameters;
  /** The version of the engine that calculates this day. An earlier one may have saved the state. */
  readonly engineVersion: number;
  readonly isFirst: boolean;
  readonly journal: Journal;
  readonly observations: Observations;
  readonly series: NamedSeries;
  readonly securities: Securities = new Securities(this);
  readonly fx: Fx = new Fx(this);

  constructor(
    readonly date: CalendarDate,
    private readonly run: RunContext<Parameters>,
  ) {
    this.index = run.index;
    this.calendar = run.index.calendar;
    this.facts = run.facts;
    this.parameters = run.parametersOn(date);
    this.engineVersion = run.engineVersionOn(date);
    this.isFirst = date === run.index.startDate;
    this.journal = new Journal(date, run.facts.calendars, run.isTracing, (instrument) =>
      run.rateCalendarOf(instrument, date),
    );
    this.observations = new Observations(
      run.index,
      run.request,
      run.expertCloses,
      this.journal,
      run.pricesAgeUntil,
      this.engineVersion >= run.skipsOwnHolidaysFrom,
    );
    this.series = new NamedSeries(this, run.declaredSeries);
  }

  get previous(): CalendarDate {
    return this.ago(1);
  }

  /** `t − count`. */
  ago(count: number): CalendarDate {
    return this.calendar.shift(this.date, -count);
  }

  /** The same object for all days between two changes. */
  parametersOn(date: CalendarDate): Parameters {
    return this.run.parametersOn(date);
  }

  isRebalanceDay(schedule: Schedule): boolean {
    return this.index.rebalances(schedule).on(this.date) !== undefined;
  }

  /** The index's latest file dated on or before a day. Pass it to `useFile` on applying it. */
  latestFile(date: CalendarDate = this.date): RebalanceFile | undefined {
    return this.facts.rebalanceFiles(this.index.family).findLast((file) => file.date <= date);
  }

  /** The file that takes effect at this close. One dated on a closed day does so on the next. */
  todaysFile(): RebalanceFile | undefined {
    const file = this.latestFile();
    return file && (file.date === this.date || file.date > this.previous) ? file : undefined;
  }

  /** A live index waits until its committee has approved a file that is off its schedule. */
  useFile(file: RebalanceFile, { isOffSchedule = false } = {}): void {
    this.journal.rebalanceFiles.add(file);
    if (isOffSchedule) needApproval(this, fileSubjectOf(file));
  }

  /** Says that the rebalance which takes effect on a day should have had a file. */
  lackFile(date: CalendarDate = this.date): void {
    const message = `the rebalance file of ${this.index.family} for ${date}`;
    this.journal.lack({ kind: 'rebalance-file', date, message });
    this.journal.warn(`${message} is missing, so there are no new weights`);
  }

  /** Records whether this day's price of an instrument was fresh or carried. */
  notePrice(instrument: Instrument, observedOn: CalendarDate): void {
    this.journal.notePrice(instrument, observedOn);
  }

  /** Runs a floating-point solver, unless it has met this `problem`: all that its result depends on. */
  solve<Result extends Json>(problem: Json, solver: () => Result): Result {
    return this.run.solutions.solve(this.date, problem, solver);
  }
}
