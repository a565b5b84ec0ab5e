import {
  type CalculatedDay,
  type Checkpoint,
  type Definition,
  fold,
  type FoldOptions,
  type Solutions,
} from '#engines';
import type { FactRequest, Facts } from '#facts';
import { paced } from '#platform';
import type { Pins } from './pins.js';

/** A calculation with all its inputs in memory. Running it needs no database, and stores nothing. */
export interface Prepared {
  readonly pins: Pins;
  readonly definition: Definition;
  readonly after: Checkpoint | undefined;
  readonly request: FactRequest;
  readonly facts: Facts;
  readonly solutions: Solutions;
}

/** Through the last day prepared, unless the caller stops early. */
export function daysOf(
  { definition, facts, after, request, solutions }: Prepared,
  {
    trace = false,
    to = request.to,
    pricesAgeUntil,
  }: Partial<Pick<FoldOptions, 'trace' | 'to' | 'pricesAgeUntil'>> = {},
): AsyncGenerator<CalculatedDay, void> {
  return paced(fold(definition, facts, { after, to, trace, solutions, pricesAgeUntil }));
}
