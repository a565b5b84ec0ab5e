import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Definitions, Indices } from '#indices';
import { type BatchSink, Recorder } from '#market-data';
import { ConflictError, type Transaction } from '#platform';
import { Feed } from '#publication';
import type { Planned } from './planner.js';
import type { Proposal } from './proposal.js';

/** Subscribers can read who recorded a fact and why, so this names no voter and gives no rationale. */
export interface Authority {
  readonly actor: Actor;
  readonly reason: string;
  readonly isDryRun?: boolean;
}

/** Carries out plans. What it records is dated, and so takes effect on its day with no more help. */
@Injectable()
export class Enactor {
  constructor(
    private readonly recorder: Recorder,
    private readonly definitions: Definitions,
    private readonly indices: Indices,
    private readonly feed: Feed,
    private readonly audit: Audit,
  ) {}

  async enact(tx: Transaction, proposal: Proposal, plan: Planned): Promise<void> {
    const actor = `committee:${proposal.committeeId}`;
    await this.stage(tx, plan, { actor, reason: `Committee decision ${proposal.id}` });
    const data = {
      subject: plan.headline,
      text: proposal.announcement ?? plan.summary,
      kind: proposal.kind,
      effectiveDate: plan.from,
    };
    for (const index of proposal.indices) {
      this.feed.append(tx, { type: 'announcement', index, data });
    }
  }

  /** Changes all that a calculation reads. A preview does the same, and rolls it back. */
  async stage(tx: Transaction, plan: Planned, authority: Authority): Promise<void> {
    const { actor, reason } = authority;
    const { rulings = [], definitions = [], finalDay } = plan;
    if (rulings.length > 0) {
      const batch = { kind: 'decision', name: plan.headline, ...authority } as const;
      const { added, corrected } = await this.recorder.record(tx, batch, (sink) =>
        write(plan, sink),
      );
      if (added + corrected === 0)
        throw new ConflictError('the committee has already decided this');
    }
    for (const document of definitions) await this.definitions.amend(tx, actor, document, reason);
    if (!finalDay) return;
    for (const { index } of plan.targets) {
      await this.indices.setFinalDay(tx, index.id, finalDay);
      const [subject, details] = [`index:${index.id}`, { finalDay, reason }];
      this.audit.record(tx, { actor, action: 'index.final-day-set', subject, details });
    }
  }
}

function write({ actions, files, withdrawnFiles, rulings }: Planned, sink: BatchSink): void {
  for (const { fact } of actions ?? []) sink.action(fact);
  for (const { index, date } of withdrawnFiles ?? []) sink.withdrawRebalanceFile(index, date);
  for (const { fact } of files ?? []) sink.rebalanceFile(fact);
  for (const ruling of rulings ?? []) sink.ruling(ruling);
}
