import { Injectable } from '@nestjs/common';
import { Levels } from '#calculation';
import {
  type AgentLevel,
  type ReadOptions,
  readLevels,
  reconcile,
  type Reconciliation,
  type Source,
} from '#formats';
import { Indices } from '#indices';
import { Database } from '#platform';
import { Decimal, groupBy, InputError, type Instant } from '#values';

export const MAX_AGENT_FILE_BYTES = 20 * 2 ** 20;

export interface ReconciliationRequest extends ReadOptions {
  readonly toleranceBps?: string | undefined;
  /** Compares with what had been published by this instant. */
  readonly asOf?: Instant | undefined;
}

/** Compares stored levels with a calculation agent's. */
@Injectable()
export class Reconciliations {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
  ) {}

  async compare(
    file: Source,
    request: ReconciliationRequest,
  ): Promise<Reconciliation & { indices: string[] }> {
    const { toleranceBps = '0', asOf, ...options } = request;
    if (new Decimal(toleranceBps).lt(0)) throw new InputError('toleranceBps must be zero or more');
    const theirs = await readLevels(file, options);
    const byIndex = groupBy(theirs, (level) => indexOf(level, file));
    const indices = options.index
      ? [await this.indices.get(this.database, options.index)]
      : await this.indices.getMany(this.database, [...byIndex.keys()]);
    const results: Reconciliation[] = [];
    for (const named of indices) {
      const index = asOf === undefined ? named : await this.indices.afterWriters(named.id);
      const levels = await this.levels.between(this.database, index, { asOf });
      const ours = levels.map(({ date, level }) => ({ index: index.id, date, level }));
      results.push(reconcile(ours, byIndex.get(index.id) ?? [], toleranceBps));
    }
    const compared = results.reduce((total, each) => total + each.compared, 0);
    const breaks = results.flatMap((each) => each.breaks);
    const missing = results.flatMap((each) => each.missing);
    const outside =
      theirs.length - compared - missing.filter((day) => day.missingFrom === 'ours').length;
    const agrees = compared > 0 && !breaks.some(({ isOverTolerance }) => isOverTolerance);
    return { compared, breaks, missing, outside, agrees, indices: indices.map(({ id }) => id) };
  }
}

function indexOf({ index }: AgentLevel, { name }: Source): string {
  if (index !== undefined) return index;
  throw new InputError(`${name} names no index. Give --index ID (over REST, index=ID).`);
}
