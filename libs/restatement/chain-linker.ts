import { Injectable } from '@nestjs/common';
import { Audit, SYSTEM } from '#audit';
import { Calculations, canChainLink, chainLink, ChainLinks } from '#calculation';
import type { Index } from '#indices';
import { sha256, type Transaction } from '#platform';
import { earlierOf, InputError, required } from '#values';
import { inputErrorOf } from './difference-finder.js';
import type { LaterImpact } from './later-impact.js';
import { Projector } from './projector.js';
import { type Recalculation, Recalculator } from './recalculator.js';
import { RestatementStore } from './restatement-store.js';
import type { Restatement } from './restatement.js';

/** Lets an index go on from its published level, with no jump, after an error that is not restated. */
@Injectable()
export class ChainLinker {
  constructor(
    private readonly recalculator: Recalculator,
    private readonly projector: Projector,
    private readonly restatementStore: RestatementStore,
    private readonly chainLinks: ChainLinks,
    private readonly calculations: Calculations,
    private readonly audit: Audit,
  ) {}

  /** Measures the error again, as days may have been published. Returns why the index still waits. */
  async afterDecline(
    tx: Transaction,
    index: Index,
    restatement: Restatement,
    batch: number,
  ): Promise<string | null> {
    const { small } = await this.restatementStore.unsettled(tx, index.id);
    const from = small.map((each) => each.from).reduce(earlierOf, restatement.from);
    const found = await this.recalculator
      .recalculate(tx, index, { batch, from })
      .catch(inputErrorOf);
    const remedy = `a further correction or a restatement, because restatement ${restatement.id} was declined`;
    if (found instanceof InputError) {
      return restatement.wouldJump ? `${remedy} and cannot be recalculated` : null;
    }
    const later = await this.projector.laterImpact(tx, index, found, {});
    const [unapproved] = found.approvals;
    // The corrected state has the event in it, so a link would apply what the committee refused.
    if (later.wouldJump && unapproved) {
      return `${remedy} with the ${unapproved.subject} in it, and the next level would jump`;
    }
    await this.linkIfNeeded(tx, index, restatement.id, { ...found, later });
    return null;
  }

  async linkIfNeeded(
    tx: Transaction,
    index: Index,
    restatementId: number,
    found: Recalculation & { readonly later?: LaterImpact },
  ): Promise<void> {
    const { later, published, prepared, lastDay } = found;
    await this.restatementStore.clearJumps(tx, index.id);
    if (!later?.wouldJump || !lastDay) return;
    const level = required(published.levels.at(-1), 'the latest level');
    const publishedDay = await published.replay(level);
    if (!canChainLink(publishedDay, lastDay)) return;
    const cause = `chain link after restatement ${restatementId}`;
    const checkpoint = chainLink(index.definition, publishedDay, lastDay, cause);
    await this.chainLinks.add(tx, level, prepared, checkpoint);
    await this.calculations.storeSolutions(tx, prepared.solutions);
    const { date, version } = level;
    const details = {
      restatement: restatementId,
      date,
      version,
      sha256: sha256(JSON.stringify(checkpoint)),
    };
    const subject = `index:${index.id}`;
    this.audit.record(tx, { actor: SYSTEM, action: 'index.chain-linked', subject, details });
  }
}
