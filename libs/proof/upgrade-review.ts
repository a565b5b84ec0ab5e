import { Injectable } from '@nestjs/common';
import { Calculator, daysOf, Levels, type Pins, type Prepared } from '#calculation';
import { type CalculatedDay, engineVersionOn, onlyVersion, revisionsBetween } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches } from '#market-data';
import { Database } from '#platform';
import { bpsBetween } from '#restatement';
import { type CalendarDate, Decimal, InputError, required, toText, ZERO } from '#values';
import { changedLeaves } from './leaves.js';

/** What the latest version of its engine makes of a history. */
type Comparison =
  | {
      /** The first day whose level or state differs. A restatement would begin here. */
      readonly from: CalendarDate;
      readonly changedLevels: number;
      /** The largest change of any level. */
      readonly impactBps: string;
    }
  | { readonly problem: string };

export type UpgradeDifference = Comparison & {
  readonly index: string;
  readonly engine: string;
  readonly latestVersion: number;
  /** What has changed since the version of its first day. */
  readonly revisions: readonly string[];
  /** The live indices that read it, directly or not, and so would be restated with it. */
  readonly dependants: readonly string[];
};

export interface UpgradeOptions {
  readonly index?: string | undefined;
  readonly onProgress?: (doing: string) => void;
}

/**
 * Finds the live indices whose history the latest engines would calculate differently. Each history is
 * calculated twice from today's inputs, since a comparison with the published levels would blame the
 * upgrade for every correction that was not restated. It writes nothing.
 */
@Injectable()
export class UpgradeReview {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly batches: Batches,
    private readonly calculator: Calculator,
  ) {}

  async differences({ index: only, onProgress }: UpgradeOptions = {}): Promise<
    UpgradeDifference[]
  > {
    const differences: UpgradeDifference[] = [];
    for (const index of await this.indices.withStatus(this.database, 'live')) {
      if (only !== undefined && index.id !== only) continue;
      onProgress?.(index.id);
      const difference = await this.differenceOf(index);
      if (difference) differences.push(difference);
    }
    return differences;
  }

  private async differenceOf(index: Index): Promise<UpgradeDifference | undefined> {
    const { database, calculator } = this;
    const { engine, startDate } = index.definition;
    const last = required(await this.levels.latest(database, index), 'the levels of a live index');
    const pins = await calculator.pin(database, index, await this.batches.latest(database));
    const oldest = engineVersionOn(pins, startDate);
    if (oldest === engine.version) return undefined;
    const comparison = await this.compareWith(engine.version, pins, last.date).catch(problemOf);
    if (!comparison) return undefined;
    const dependants = await this.indices.allDependants(database, [index.id]);
    return {
      ...comparison,
      index: index.id,
      engine: engine.name,
      latestVersion: engine.version,
      revisions: revisionsBetween(engine, oldest, engine.version),
      dependants: dependants.filter(({ status }) => status === 'live').map(({ id }) => id),
    };
  }

  private async compareWith(version: number, pins: Pins, to: CalendarDate) {
    const { database, calculator } = this;
    return compare(
      await calculator.prepare(database, pins, to),
      await calculator.prepare(database, { ...pins, ...onlyVersion(version) }, to),
    );
  }
}

async function compare(published: Prepared, upgraded: Prepared): Promise<Comparison | undefined> {
  const { startDate, base } = published.definition;
  const upgradedDays = daysOf(upgraded);
  let changedLevels = 0;
  let impactBps = ZERO;
  let first: CalendarDate | undefined;
  for await (const before of daysOf(published)) {
    const after = required((await upgradedDays.next()).value ?? undefined, 'the same day');
    const hasSameLevel = before.level === after.level;
    if (!hasSameLevel) changedLevels++;
    impactBps = Decimal.max(impactBps, Decimal.abs(bpsBetween(before.level, after.level) ?? 0));
    if (!first && !(hasSameLevel && hasSameState(before, after))) first = before.date;
  }
  if (!first) return undefined;
  // The days through the base date share one scale, and so one version.
  const from = first <= base.date ? startDate : first;
  return { from, changedLevels, impactBps: toText(impactBps) };
}

/** A later version may save more, which is no difference. */
function hasSameState(before: CalculatedDay, after: CalculatedDay): boolean {
  const old = before.checkpoint();
  const now = after.checkpoint();
  if (JSON.stringify(old) === JSON.stringify(now)) return true;
  return changedLeaves(old, now).every((leaf) => leaf.before === null);
}

function problemOf(error: unknown): Comparison {
  if (error instanceof InputError) return { problem: error.message };
  throw error;
}
