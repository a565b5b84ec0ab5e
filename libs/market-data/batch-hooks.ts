import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import type { CalendarDay } from '#calendars';
import type { CorporateAction, RebalanceFile } from '#facts';
import { Hook, type Reader, type Transaction } from '#platform';
import type { CalendarDate, JsonObject } from '#values';
import type { NewBatch } from './batches.js';
import type { Close } from './screening/examine.js';
import type { Dispute } from './screening/holds.js';
import type { PriceUse } from './screening/price-uses.js';
import type { LiveReader } from './signing/live-reach.js';
import type { BatchSink } from './writing/batch-sink.js';
import type { Replacement } from './writing/record-writer.js';

/** A batch whose facts are written and not yet committed. */
export interface WrittenBatch {
  readonly batch: number;
  readonly kind: NewBatch['kind'];
  readonly actor: Actor;
  readonly reason?: string | undefined;
  readonly isDryRun: boolean;
  /** Those added, changed or withdrawn. */
  readonly calendarDays: Pick<CalendarDay, 'calendar' | 'date'>[];
  /** The symbols that have closes for the first time, each with its first day. */
  readonly newSeries: { readonly symbol: string; readonly from: CalendarDate }[];
  /** Whether it also gives closes of symbols that had some before. */
  readonly extendsSeries: boolean;
  /** These two are those added or changed. */
  readonly rebalanceFiles: RebalanceFile[];
  readonly actions: CorporateAction[];
  readonly replacedFiles: Replacement<RebalanceFile>[];
  readonly replacedActions: Replacement<CorporateAction>[];
}

/** A batch that adds, corrects or cancels changes of symbol, while more can still be written to it. */
export interface Renaming {
  readonly batch: number;
  /** The old and the new ones, and the earliest day of a change. */
  readonly symbols: readonly string[];
  readonly from: CalendarDate;
  /** All that the batch has written or withdrawn of these kinds. */
  readonly actions: readonly CorporateAction[];
  readonly files: readonly RebalanceFile[];
  /** It takes rulings too. */
  readonly sink: BatchSink;
  warn(warning: string): void;
}

export interface BatchCheckResult {
  readonly warnings?: readonly string[];
  readonly impact?: readonly JsonObject[];
}

/** Refusals come first, so that the costly previews and assessments see only a sound batch. */
const CHECKS = [
  'calendars',
  'decided-facts',
  'rebalance-files',
  'unknown-symbols',
  'action-previews',
  'corrections',
  'share-changes',
  'open-files',
] as const;

/** Where the features above take part in recording a batch. All run in its transaction. */
@Injectable()
export class BatchHooks {
  /** Which of these symbols some index uses as a price or a rate. */
  readonly priceUses = new Hook<'inputs', [reader: Reader, symbols: readonly string[]], PriceUse[]>(
    ['inputs'],
  );
  /** Every live index, with those of these symbols that it may read. */
  readonly liveReaders = new Hook<
    'inputs',
    [reader: Reader, symbols: readonly string[]],
    LiveReader[]
  >(['inputs']);
  /** Which of these closes a second source disputes. */
  readonly disputes = new Hook<'sources', [reader: Reader, closes: readonly Close[]], Dispute[]>([
    'sources',
  ]);
  /** Lets what names an instrument by its symbol be recorded again, in the batch that changes it. */
  readonly renamed = new Hook<'decisions', [tx: Transaction, renaming: Renaming]>(['decisions']);
  /**
   * Runs while days are still being published, so that `check` has little to do when they must wait.
   * Under dual control a batch `isPreviewed`: `check` will first run as for a dry run.
   */
  readonly prepare = new Hook<
    'action-previews' | 'corrections',
    [tx: Transaction, written: WrittenBatch, options: { isPreviewed: boolean }]
  >(['action-previews', 'corrections']);
  /** Runs in dry runs too, unless nothing changed. A listener that throws refuses the batch. */
  readonly check = new Hook<
    (typeof CHECKS)[number],
    [tx: Transaction, written: WrittenBatch],
    BatchCheckResult | undefined
  >(CHECKS);
  /** Runs last for every batch, also for one that only holds or rejects a value. */
  readonly recorded = new Hook<'cycle' | 'back-tests', [tx: Transaction, batch: number]>([
    'cycle',
    'back-tests',
  ]);
}
