import type { z } from 'zod';
import type { Calendar, Schedule } from '#calendars';
import type { Field, RebalanceFile } from '#facts';
import type { CalendarDate, Decimal, Instant } from '#values';
import type { Day } from './day/day.js';
import type { IndexContext } from './day/index-context.js';
import type { Move } from './move.js';
import type { Change, Opening, Report } from './report.js';
import type { SelectionList } from './selection-list.js';

/**
 * A rule book, as a fold over business days. `start` and `step` read only the `Day` they are given and
 * never change the state they are given, so a run resumed from a saved state equals an unbroken one.
 */
export interface Engine<Parameters = unknown, State = unknown> {
  readonly name: string;
  /**
   * The latest. Raise it when a change gives another level, state or holding for the same inputs, and
   * keep the old result behind a test of `day.engineVersion`: stored days are replayed by their own.
   */
  readonly version: number;
  /** For each version after the first, what it calculates differently. Subscribers read this. */
  readonly revisions?: Readonly<Record<number, string>>;
  /** The columns of its files: index shares and a divisor, or units and exposures. */
  readonly layout: 'basket' | 'strategy';
  readonly parameters: z.ZodType<Parameters>;
  /**
   * Decodes saved JSON into a state, and encodes it back. A state holds the prices it last used. The
   * states of every earlier version must decode, and encode to the same JSON.
   */
  readonly state: z.ZodType<State>;

  /** Every symbol and `index:ID` that the parameters name. */
  series(parameters: Parameters): readonly string[];
  /** Those of `series` that are interest rates or yields in percent, and are checked as such. */
  interestRates?(parameters: Parameters): readonly string[];
  /** The calendar of those of `interestRates` whose instruments rows name none. */
  rateCalendar?(parameters: Parameters): string | undefined;
  /**
   * The other calendars that the parameters name. An engine whose levels depend on any calendar but the
   * index's, if only a series' own, has this, so that a change of any calendar is assessed for it.
   */
  calendars?(parameters: Parameters): readonly string[];
  /** What else the steps of a span read. The fold fails a step that reads outside it. */
  needs(parameters: Parameters, span: Span<State, Parameters>): Needs;
  /** What `series` and `needs` declare, and a calculation can do without. */
  optionalInputs?(parameters: Parameters): Partial<OptionalInputs>;
  rebalancing?(parameters: Parameters): Rebalancing;
  /** The first version in which a series' own holidays are not stale days, if that is not version 1. */
  readonly skipsOwnHolidaysFrom?: number;
  /** Whether its journal may hold a `postponement`. Alerts and the launch then report them. */
  readonly postponesRebalances?: boolean;
  /** If it trades at a TWAP: the end of each minute of that day's period, at which it reads a tick. */
  tickMarks?(calendar: Calendar, date: CalendarDate): readonly Instant[];
  /** By path, the parameters that the others leave without effect, each with the reason. */
  unusedParameters?(parameters: Parameters): Readonly<Record<string, string>>;
  /** Why a change of parameters cannot be made without a jump in the level, if so. */
  refuseChange?(before: Parameters, after: Parameters): string | undefined;

  /** Why these parameters do not fit the rest of the definition, if so. */
  refuseDefinition?(
    parameters: Parameters,
    index: { readonly currency: string; readonly isScaled: boolean },
  ): string | undefined;
  /** The state with another level. Only an engine that has this can take `carry: rounded`. */
  continueFrom?(state: State, level: Decimal): State;

  /** Whether it converts prices into the index's currency, so that a variant may have another. */
  readonly convertsCurrency?: boolean;
  /** By key, the parameters that decide who the members are. A variant must have its parent's. */
  memberRules?(parameters: Parameters): Readonly<Record<string, unknown>>;

  /** The first day, whose level is `day.index.baseValue`. */
  start(day: Day<Parameters>): Step<State>;
  step(state: State, day: Day<Parameters>): Step<State>;
  /**
   * What is held when `day` opens, after its corporate actions. Reads none of that day's prices. With
   * no action, and no change on the day before, it must be what that day reported.
   */
  open?(state: State, day: Day<Parameters>): Opening;
  /**
   * The selection list of a review that is determined at the close of `day`, whose state is given. It
   * may read what `needs` declares for a first day. None if the parameters select no members.
   */
  previewReview?(state: State, day: Day<Parameters>): SelectionList | undefined;
}

export interface Step<State> {
  readonly state: State;
  /** Not yet rounded to the definition's `decimals`. */
  readonly level: Decimal;
  /**
   * How holdings and the divisor changed on this day, in order, each with its cause. Give a function
   * where that is costly: a back-test that prints only levels never calls it.
   */
  readonly changes?: readonly Change[] | (() => readonly Change[]);
  /** Called only for the days that someone asks about. It reads no more inputs. */
  report(): Report;
  /** On every day but the first. Like `report`, it reads no more inputs. */
  move?(): Move;
  /** On a day that determines a review of a universe. Like `report`, it reads no more inputs. */
  selection?(): SelectionList | undefined;
}

/** The business days that are about to be calculated. */
export interface Span<State, Parameters = unknown> {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  /** The state of the day before `from`; none if `from` is the first day. */
  readonly state: State | undefined;
  readonly index: IndexContext;
  /** `needs` is asked once for each version that calculates a day of the span. */
  readonly engineVersion: number;
  /** The business day `count` before `from`, or the calendar's first if that is later. */
  before(count: number): CalendarDate;
  parametersOn(date: CalendarDate): Parameters;
}

export interface Needs {
  /** The earliest day whose values are read. The day before the span is always included. */
  readonly from?: CalendarDate;
  /** Besides `close`. */
  readonly fields?: readonly Field[];
  /** Besides `series`: what the state holds. */
  readonly symbols?: readonly string[];
  /** The index's rebalance files from the latest on or before this day, and their members. */
  readonly rebalanceFilesFrom?: CalendarDate;
  /** Besides the index's own and its instruments'. */
  readonly currencies?: readonly string[];
  /** The unexpired contracts of these roots. */
  readonly futuresRoots?: readonly string[];
  /** Every known instrument. */
  readonly universe?: boolean;
  /** The attributes that are read, as in force on this day or later. */
  readonly attributes?: { readonly names: readonly string[]; readonly from: CalendarDate };
  /** If earlier than `from`. */
  readonly dividendsFrom?: CalendarDate;
  /** For the days of the span, or from `ticksFrom` if that is earlier. */
  readonly tickSymbols?: readonly string[];
  readonly ticksFrom?: CalendarDate;
  readonly optionRoots?: readonly string[];
}

export interface OptionalInputs {
  /** Of which some must be there, but no one in particular. */
  readonly series: readonly string[];
  readonly fields: readonly Field[];
  readonly attributes: readonly string[];
}

/** What operators need to know of an index's rebalances. */
export interface Rebalancing {
  readonly schedule: Schedule | undefined;
  /** A calendar that must be open as well as the index's own. */
  readonly calendar?: string | undefined;
  /** `required`: each rebalance waits for a file. `optional`: the latest file stays in force. */
  readonly files: 'required' | 'optional' | 'none';
  /** Whether a file that the committee approves replaces the members that its own rules chose. */
  readonly takesSubstitutions?: boolean;
  /** Whether it takes only the members from a file. */
  readonly ignoresWeights?: boolean;
  /** The effective day itself if absent. */
  determinationDay?(effective: CalendarDate, index: IndexContext): CalendarDate;
  /** The scheduled rebalance that a file's date stands for. If absent, the one on or after it. */
  effectiveDayOfFile?(date: CalendarDate, index: IndexContext): CalendarDate | undefined;
  /** Throws an `InputError` if the engine could not use the file. */
  checkFile?(file: RebalanceFile): void;
}
