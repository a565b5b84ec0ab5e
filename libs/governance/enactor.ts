import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { recordEngineUpgrade } from '#calculation';
import { upstreamOf } from '#engines';
import { Definitions, type Index, Indices } from '#indices';
import { type BatchSink, type Recorded, Recorder } from '#market-data';
import { ConflictError, type Transaction } from '#platform';
import { Feed } from '#publication';
import { Restatements } from '#restatement';
import { type Planned, Planner } from './planner.js';
import { type Authority, authorityOf, type Proposal } from './proposal.js';
import { SettingsChanges } from './settings-changes.js';

/** Carries out decisions. What it records is dated, and so takes effect on its day by itself. */
@Injectable()
export class Enactor {
  constructor(
    private readonly planner: Planner,
    private readonly recorder: Recorder,
    private readonly definitions: Definitions,
    private readonly indices: Indices,
    private readonly restatements: Restatements,
    private readonly settingsChanges: SettingsChanges,
    private readonly feed: Feed,
    private readonly audit: Audit,
  ) {}

  async approve(tx: Transaction, proposal: Proposal, voters: readonly Actor[]): Promise<void> {
    const { id, kind, restatementId, announcement } = proposal;
    const voted = { proposalId: String(id), voters };
    // The restatement records the approvals that it needs as it is published.
    if (restatementId) return this.restatements.decide(tx, restatementId, 'approved', voted);

    const plan = await this.planner.plan(tx, proposal);
    const { headline, from, restates } = plan;
    if (plan.isSettingsChange) await this.settingsChanges.schedule(tx, proposal);
    else await this.stage(tx, plan, authorityOf(proposal));
    for (const index of restates) {
      await this.restatements.order(tx, { index, from, cause: headline, ...voted });
    }
    // A restatement announces itself, and only if a level does change.
    if (kind === 'restatement' && !announcement && !plan.engineVersion) return;
    for (const { index } of plan.targets) {
      const text = announcement ?? plan.summaries?.get(index.id) ?? plan.summary;
      const data = { subject: headline, text, kind, effectiveDate: from };
      this.feed.append(tx, { type: 'announcement', index: index.id, data });
    }
  }

  async reject(tx: Transaction, proposal: Proposal, voters: readonly Actor[]): Promise<void> {
    const { id, restatementId } = proposal;
    if (!restatementId) return;
    await this.restatements.decide(tx, restatementId, 'declined', {
      proposalId: String(id),
      voters,
    });
  }

  /** Changes all that a calculation reads. A preview does the same, and rolls it back. */
  async stage(tx: Transaction, plan: Planned, authority: Authority): Promise<Recorded | undefined> {
    const { actor, reason } = authority;
    const { definitions = [], finalDay, targets } = plan;
    const recorded =
      (plan.rulings ?? plan.revoked) ? await this.record(tx, plan, authority) : undefined;
    if (definitions.length > 0) await this.definitions.amend(tx, actor, definitions, reason);
    await this.upgradeEngines(tx, plan, authority);
    if (finalDay) {
      for (const { index } of targets) {
        await this.indices.setFinalDay(tx, index.id, finalDay);
        const subject = `index:${index.id}`;
        const details = { finalDay, reason };
        this.audit.record(tx, { actor, action: 'index.final-day-set', subject, details });
      }
    }
    for (const { index } of targets) await this.refuseOutlivedUpstream(tx, index);
    return recorded;
  }

  private async upgradeEngines(tx: Transaction, plan: Planned, { actor, reason }: Authority) {
    const { engineVersion: version, from, restates } = plan;
    if (version === undefined) return;
    for (const index of restates) {
      await recordEngineUpgrade(tx, { index, version, from }, actor);
      const subject = `index:${index}`;
      const details = { version, from, reason };
      this.audit.record(tx, { actor, action: 'index.engine-upgraded', subject, details });
    }
  }

  /** Only what the decision adds is judged, so that an index already in that state can be mended. */
  private async refuseOutlivedUpstream(tx: Transaction, before: Index): Promise<void> {
    const { id, definition, finalDay } = await this.indices.get(tx, before.id);
    const isProlonged = finalDay && before.finalDay && finalDay > before.finalDay;
    const known = isProlonged ? [] : upstreamOf(before.definition);
    const added = upstreamOf(definition).filter((each) => !known.includes(each));
    for (const upstream of await this.indices.getMany(tx, added)) {
      if (!upstream.finalDay || (finalDay && finalDay <= upstream.finalDay)) continue;
      throw new ConflictError(
        `${id} would read ${upstream.id} beyond its final day, ${upstream.finalDay}`,
      );
    }
  }

  private async record(tx: Transaction, plan: Planned, authority: Authority): Promise<Recorded> {
    const batch = { kind: 'decision', name: plan.headline, ...authority } as const;
    const recorded = await this.recorder.record(tx, batch, (sink) => write(plan, sink));
    if (recorded.added + recorded.corrected + recorded.withdrawn > 0) return recorded;
    throw new ConflictError('the committee has already decided this');
  }
}

function write(plan: Planned, sink: BatchSink): void {
  const { actions, files, withdrawnActions, withdrawnFiles, rulings, revoked } = plan;
  for (const action of withdrawnActions ?? []) sink.withdrawAction(action);
  for (const approval of revoked ?? []) sink.withdrawRuling(approval);
  for (const { fact } of actions ?? []) sink.action(fact);
  for (const { index, date } of withdrawnFiles ?? []) sink.withdrawRebalanceFile(index, date);
  for (const { fact } of files ?? []) sink.rebalanceFile(fact);
  for (const ruling of rulings ?? []) sink.ruling(ruling);
}
