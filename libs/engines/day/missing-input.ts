import type { ApprovalSubject } from '#facts';
import type { CalendarDate } from '#values';

/** An input that a day needs and does not have. A live index waits for it. */
export type MissingInput = {
  /** Names the input, as in "the close of A for 2024-03-01". */
  readonly message: string;
  /** On the platform, the value that has come for it and is held as suspect. */
  readonly heldId?: number;
} & (
  | {
      readonly kind: 'value';
      readonly symbol: string;
      /** A field, or `optionQuotes`. */
      readonly field: string;
      readonly date: CalendarDate;
    }
  | { readonly kind: 'rebalance-file'; readonly date: CalendarDate }
  | ({ readonly kind: 'approval' } & ApprovalSubject)
  | { readonly kind: 'upstream'; readonly index: string; readonly date: CalendarDate }
  /** On the platform, a correction that must be settled before the index can go on. */
  | { readonly kind: 'restatement'; readonly restatement: number }
  /** On the platform, an operator's release of a level that moves too far. */
  | { readonly kind: 'level-release'; readonly date: CalendarDate; readonly levelHoldId: number }
  /** On the platform, a second person's decision on a change that bears on the day. */
  | { readonly kind: 'sign-off'; readonly signOff: number }
  /** Even a back-test stops for this one: the input is absent, or too old to be carried. */
  | { readonly kind: 'data' }
);
