import { createHash } from 'node:crypto';
import type { CalendarDate, Json } from '#values';

/** What a solver gave for one problem. `key` is a hash of everything that the solver was given. */
export interface Solution {
  readonly date: CalendarDate;
  readonly key: string;
  readonly result: Json;
}

/**
 * The results of the solvers that use binary floats. A problem is solved once for all the indices that
 * share it, and a recorded result is exact from then on, whatever machine replays it.
 */
export class Solutions {
  /** Those solved since this was made, for the caller to record. */
  readonly added: Solution[] = [];
  /** By key, all that were asked for, whether recorded or solved. */
  readonly used = new Map<string, Solution>();
  private readonly results: Map<string, Json>;

  constructor(recorded: readonly Solution[] = []) {
    this.results = new Map(recorded.map(({ key, result }) => [key, result]));
  }

  solve<Result extends Json>(date: CalendarDate, problem: Json, solver: () => Result): Result {
    const key = createHash('sha256')
      .update(JSON.stringify([date, problem]))
      .digest('hex');
    const isRecorded = this.results.has(key);
    const result = isRecorded ? (this.results.get(key) as Result) : solver();
    this.results.set(key, result);
    this.used.set(key, { date, key, result });
    if (!isRecorded) this.added.push({ date, key, result });
    return result;
  }
}
