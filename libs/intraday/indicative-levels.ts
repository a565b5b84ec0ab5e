import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { isStaff, type Principal } from '#access';
import { Calculator } from '#calculation';
import { type Index, Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, Database } from '#platform';
import { type CalendarDate, dateAt, InputError, instantToText, required } from '#values';
import { type Indication, IntradayCalculator, type Moment } from './intraday-calculator.js';

/** The least time between two calculations of one index, and between two events of a stream. */
export const INDICATION_INTERVAL_MS = 1000;

/** A dear step, such as that of a review day, is repeated less often and leaves the API its time. */
const REST_PER_WORK = 5;
const MAX_REST_MS = 30_000;
const CACHED_INDICES = 10_000;

export interface IndicativeLevel {
  readonly index: string;
  readonly indicative: true;
  readonly date: CalendarDate;
  readonly at: string;
  /** Null when there is none, and then `problem` says why. */
  readonly level: string | null;
  readonly problem: string | null;
  readonly lastTickAt: string | null;
  /** The published level that it goes on from. */
  readonly previous: { date: CalendarDate; level: string; version: number } | null;
}

/** An indication, a fault, or neither on a day that has no level. */
interface Attempt {
  readonly indication?: Indication | undefined;
  readonly fault?: InputError;
}

/** A fault may name inputs and other indices, which are not a subscriber's to know. */
export function faultFor(caller: Principal, message: string): string {
  return isStaff(caller) ? message : 'its inputs do not allow a level';
}

/**
 * The present indicative level of each index, worked out only when someone asks. All that it rests on
 * is in the database, so any process gives the same level.
 */
@Injectable()
export class IndicativeLevels {
  private readonly recent = new LRUCache<string, Attempt, { index: Index; moment: Moment }>({
    max: CACHED_INDICES,
    ttl: INDICATION_INTERVAL_MS,
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context, options }) => {
      const started = performance.now();
      const attempt = await this.attempt(context.index, context.moment);
      const restMs = Math.min(
        MAX_REST_MS,
        Math.ceil((performance.now() - started) * REST_PER_WORK),
      );
      options.ttl = Math.max(INDICATION_INTERVAL_MS, restMs);
      return attempt;
    },
  });

  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly intradayCalculator: IntradayCalculator,
    private readonly clock: Clock,
  ) {}

  async latest(caller: Principal, id: string): Promise<IndicativeLevel> {
    const index = await this.indices.visible(caller, id);
    const at = this.clock.now();
    const batch = await this.batches.latest(this.database);
    const { timeZone } = await this.calculator.calendar(this.database, index.definition, batch);
    const moment = { date: dateAt(at, timeZone), at, batch };
    const heading = { index: id, indicative: true, date: moment.date } as const;
    const none = (problem: string) => {
      return {
        ...heading,
        at: instantToText(at),
        level: null,
        problem,
        lastTickAt: null,
        previous: null,
      };
    };
    if (index.status !== 'live') return none('the index is not live');
    if (await this.intradayCalculator.isPublished(index, moment))
      return none("the day's level is published");
    const { indication, fault } = await this.shared(index, moment);
    if (fault) return none(faultFor(caller, fault.message));
    if (!indication) return none('the index has no level on this day');
    const { level, lastTickAt, start } = indication;
    return {
      ...heading,
      at: instantToText(indication.at),
      level,
      problem: null,
      lastTickAt: lastTickAt === undefined ? null : instantToText(lastTickAt),
      previous: { date: start.date, level: start.level, version: start.version },
    };
  }

  private async shared(index: Index, moment: Moment): Promise<Attempt> {
    const key = `${index.id}/${moment.date}`;
    return required(await this.recent.fetch(key, { context: { index, moment } }), 'an attempt');
  }

  private async attempt(index: Index, moment: Moment): Promise<Attempt> {
    const ofUpstream = async (upstream: Index) => {
      const { indication, fault } = await this.shared(upstream, moment);
      if (fault) throw fault;
      return indication;
    };
    try {
      return { indication: await this.intradayCalculator.indicate(index, moment, ofUpstream) };
    } catch (error) {
      if (error instanceof InputError) return { fault: error };
      throw error;
    }
  }
}
