import type { IndexContext } from '#engines';
import type { CorporateAction, RebalanceFile, Ruling } from '#facts';
import type { Index } from '#indices';
import { type CalendarDate, InputError, type JsonObject } from '#values';
import type { Terms } from '../proposal.js';
import type { IndexChanges } from './rule-changes.js';

/** An index that a proposal names, as it stands. */
export interface Target {
  readonly index: Index;
  readonly context: IndexContext;
  readonly lastPublished: CalendarDate;
}

export type Approval = Extract<Ruling, { type: 'approval' }>;

/** What the committees of live indices have approved, of any version of a fact. Oldest first. */
export interface ApprovalsInForce {
  ofAction(action: CorporateAction): Approval[];
  ofFile(file: RebalanceFile): Promise<Approval[]>;
}

/** What a kind may look at. */
export interface Situation {
  /** Whose files and rulings a decision records. A parent stands for its whole family. */
  readonly targets: readonly Target[];
  /** Every index that the decision covers, variants too. */
  readonly covered: readonly Target[];
  /** Those without which a referred restatement cannot be published. */
  readonly approvalsNeeded: readonly Ruling[];
  /** The first day that a referred restatement changes. */
  readonly firstChangedDay: CalendarDate | undefined;
  approvals(): Promise<ApprovalsInForce>;
  actionsOf(symbol: string, exDate: CalendarDate): Promise<CorporateAction[]>;
  fileOf(index: string, date: CalendarDate): Promise<RebalanceFile | undefined>;
  dependantsOf(index: string): Promise<Index[]>;
}

/** A fact that a decision needs, and the version of it that is on record, if any. */
export interface Needed<Fact> {
  readonly fact: Fact;
  readonly stored: Fact | undefined;
}

/** All that approving a proposal would do. The preview and the decision both carry this out. */
export interface Plan {
  /** Subscribers read the headline and the summary, so they hold nothing but the decision. */
  readonly headline: string;
  readonly summary: string;
  /** By index, what its own subscribers read in the place of `summary`. */
  readonly summaries?: ReadonlyMap<string, string>;
  readonly changes?: readonly IndexChanges[];
  /** Of a restatement, the first day whose level changes. Its cause may be of an earlier day. */
  readonly firstChangedDay?: CalendarDate | undefined;
  /** The days on which it takes effect. */
  readonly days: readonly CalendarDate[];
  /** The security that it is about. */
  readonly symbol?: string;
  readonly actions?: readonly Needed<CorporateAction>[];
  readonly files?: readonly Needed<RebalanceFile>[];
  readonly withdrawnFiles?: readonly RebalanceFile[];
  readonly withdrawnActions?: readonly CorporateAction[];
  readonly rulings?: readonly Ruling[];
  readonly revoked?: readonly Ruling[];
  /** Whole definitions, each the next version of its index's. */
  readonly definitions?: readonly JsonObject[];
  /** If so, `definitions` differ in no rule, and are written only when the day comes. */
  readonly isSettingsChange?: boolean;
  readonly finalDay?: CalendarDate;
  /** The version of the engine that takes over the published days from the first of `days`. */
  readonly engineVersion?: number | undefined;
}

export type OptionalTerm = Exclude<keyof Terms, 'date'>;

export interface Kind<Given extends OptionalTerm = never> {
  readonly needs: readonly Given[];
  readonly allows?: readonly OptionalTerm[];
  /** Throws an `InputError` if the terms make no sense for these indices. */
  plan(terms: Terms & Required<Pick<Terms, Given>>, situation: Situation): Plan | Promise<Plan>;
}

export function requireBusinessDay({ context }: Target, date: CalendarDate): void {
  const { calendar, id } = context;
  if (calendar.isBusinessDay(date)) return;
  throw new InputError(
    `${date} is not a business day of ${id}; the next is ${calendar.next(date)}`,
  );
}
