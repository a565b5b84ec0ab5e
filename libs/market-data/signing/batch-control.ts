import { Injectable } from '@nestjs/common';
import type { Transaction } from '#platform';
import { DualControl, listedChanges } from '#sign-offs';
import { earlierOf, type JsonObject } from '#values';
import { BatchHooks } from '../batch-hooks.js';
import type { NewBatch } from '../batches.js';
import type { BatchWriter } from '../writing/batch-sink.js';
import type { Correction, OpenBatch } from '../writing/open-batch.js';
import { batchEffect, impactsOf } from './batch-effect.js';
import { disputedEntriesOf } from './disputed-entries.js';
import { actionsOfEntrants, liveReachOf } from './live-reach.js';
import { sensitiveFactsOf } from './sensitive-facts.js';

/** What the effect of a batch is judged by. The preview shows the rest of its dry run too. */
interface DryRun {
  readonly corrections: readonly Correction[];
  readonly impact: readonly JsonObject[];
}

const NOUNS: Record<NewBatch['kind'], string> = {
  import: 'Import',
  entry: 'Entry',
  withdrawal: 'Withdrawal',
  release: 'Release',
  decision: 'Decision',
};

/** Judges by what a batch really wrote, whatever route or file brought it, if it needs a second person. */
@Injectable()
export class BatchControl {
  constructor(
    private readonly dualControl: DualControl,
    private readonly hooks: BatchHooks,
  ) {}

  /** A committee's decision has had its people already. */
  async applies(tx: Transaction, { kind, isDryRun }: NewBatch): Promise<boolean> {
    return kind !== 'decision' && !isDryRun && this.dualControl.applies(tx);
  }

  /** Keeps a batch that bears on a live index from committing. `dryRun` is what its dry run answers. */
  async check(
    openBatch: OpenBatch,
    writer: BatchWriter,
    newBatch: NewBatch,
    dryRun: DryRun,
  ): Promise<void> {
    const { tx, batch } = openBatch;
    const readersOf = async (symbols: readonly string[]) =>
      (await this.hooks.liveReaders.run(tx, symbols)).flat();
    const facts = [
      ...(await disputedEntriesOf(openBatch, newBatch, this.hooks)),
      ...(await sensitiveFactsOf(openBatch, writer, newBatch)),
    ];
    const { bearing, firstDays } = await liveReachOf(tx, batch, facts, readersOf);
    const impacts = impactsOf(dryRun.impact);
    const changes = bearing.map(({ description }) => description);
    // Even a new price needs a second person if it comes after its day was published.
    for (const { index, firstDate, outcome } of impacts) {
      if (!firstDate || !outcome) continue;
      const known = firstDays.get(index);
      if (known !== null) firstDays.set(index, earlierOf(known ?? firstDate, firstDate));
      changes.push(`what ${index} has published from ${firstDate} used other data`);
    }
    if (changes.length === 0) return;

    for (const action of await actionsOfEntrants(tx, batch, symbolsBroughtBy(writer), readersOf)) {
      changes.push(`already stored: ${action}`);
    }
    const corrections = dryRun.corrections.map((each) => [each.fact, each.old, each.new]);
    await this.dualControl.require(tx, {
      role: 'operator',
      summary: `${NOUNS[newBatch.kind]}: ${newBatch.name}`,
      preview: { changes: listedChanges(changes), data: dryRun },
      effect: batchEffect([changes, corrections, [...firstDays.keys()].sort()], impacts),
      bearsOn: Object.fromEntries(firstDays),
      holdsDays: true,
    });
  }
}

function symbolsBroughtBy({ rebalanceFiles, actions }: BatchWriter): string[] {
  const members = rebalanceFiles.records.flatMap((file) =>
    file.members.map(({ symbol }) => symbol),
  );
  return [...members, ...actions.records.flatMap(({ otherSymbol }) => otherSymbol ?? [])];
}
