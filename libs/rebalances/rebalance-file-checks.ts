import { Injectable } from '@nestjs/common';
import { Levels } from '#calculation';
import type { RebalanceFile } from '#facts';
import { type Index, Indices } from '#indices';
import { type BatchCheckResult, BatchHooks, type WrittenBatch } from '#market-data';
import type { Transaction } from '#platform';
import { groupBy, InputError, type JsonObject, LimitError, plural } from '#values';
import type { Plan } from './plan.js';
import { Previews } from './previews.js';

export const MAX_FILE_MEMBERS = 20_000;
export const MAX_PREVIEWS_PER_IMPORT = 20;
export const MAX_FILE_WARNINGS = 100;

interface Placed {
  readonly plan: Plan;
  readonly file: RebalanceFile;
}

/** Checks and previews the rebalance files of a batch. One whose index is yet to come passes. */
@Injectable()
export class RebalanceFileChecks {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly previews: Previews,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('rebalance-files', (tx, written) => this.check(tx, written));
  }

  private async check(
    tx: Transaction,
    written: WrittenBatch,
  ): Promise<BatchCheckResult | undefined> {
    const { rebalanceFiles, batch } = written;
    if (rebalanceFiles.length === 0) return undefined;
    rebalanceFiles.forEach(refuseTooManyMembers);
    const byIndex = groupBy(rebalanceFiles, ({ index }) => index);
    const indices = await this.indices.getMany(tx, [...byIndex.keys()]);
    const latest = await this.levels.latestOf(tx, indices);
    const lastDates = new Map(latest.map(({ historyId, date }) => [historyId, date]));
    const warnings = new Set<string>();
    const coming: Placed[] = [];
    for (const index of indices) {
      refuseVariant(index);
      const plan = await this.previews.planOf(tx, index, batch);
      const lastDate = lastDates.get(index.historyId ?? 0);
      for (const file of byIndex.get(index.id) ?? []) {
        const warning = warningOf({ plan, file });
        if (warning) warnings.add(warning);
        const effective = plan.placeOf(file.date)?.effective;
        if (effective && lastDate && effective > lastDate) coming.push({ plan, file });
      }
    }
    const impact = await this.preview(tx, coming, batch, warnings);
    return { warnings: capped([...warnings]), impact };
  }

  private async preview(tx: Transaction, coming: Placed[], batch: number, warnings: Set<string>) {
    const impact: JsonObject[] = [];
    for (const { plan, file } of coming.slice(0, MAX_PREVIEWS_PER_IMPORT)) {
      try {
        impact.push(await this.previews.of(tx, plan, file, batch));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warnings.add(`the file of ${file.index} for ${file.date} has no preview: ${error.message}`);
      }
    }
    if (coming.length > MAX_PREVIEWS_PER_IMPORT) {
      warnings.add(`only ${MAX_PREVIEWS_PER_IMPORT} of ${coming.length} rebalances are previewed`);
    }
    return impact;
  }
}

function refuseVariant({ id, definition: { variantOf } }: Index): void {
  if (!variantOf) return;
  throw new InputError(
    `${id} is a variant, and has the members of ${variantOf.id}. ` +
      `Give the file that index. Nothing was imported.`,
  );
}

function refuseTooManyMembers({ index, date, members }: RebalanceFile): void {
  if (members.length <= MAX_FILE_MEMBERS) return;
  throw new LimitError(
    `the rebalance file of ${index} for ${date} has ${plural(members.length, 'member')}, and an ` +
      `index may have ${plural(MAX_FILE_MEMBERS, 'constituent')} at most. Nothing was imported.`,
  );
}

/** Throws if the engine could not use the file. */
function warningOf({ plan, file }: Placed): string | undefined {
  const rules = plan.rulesOn(file.date);
  if (rules.takesSubstitutions) {
    return `${file.index} selects its own members, and uses a file only as a substitution that its committee approves`;
  }
  if (rules.files === 'none') return `${file.index} does not use rebalance files`;
  try {
    rules.checkFile?.(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message}. Nothing was imported.`, { cause: error });
  }
  if (!plan.needsApproval(file)) return undefined;
  return (
    `${file.date} is not a rebalance day of ${file.index}, ` +
    "so this file needs the committee's approval before the index can use it"
  );
}

function capped(warnings: string[]): string[] {
  const rest = warnings.length - MAX_FILE_WARNINGS;
  if (rest <= 0) return warnings;
  return [...warnings.slice(0, MAX_FILE_WARNINGS), plural(rest, 'more warning')];
}
