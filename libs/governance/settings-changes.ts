import { Injectable } from '@nestjs/common';
import { Calculator, Levels } from '#calculation';
import { LiveDays } from '#cycle';
import { Definitions, type Index, Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, Database, type Reader, type Transaction } from '#platform';
import { dateAt, required } from '#values';
import { documentsWith } from './kinds/settings-change.js';
import { authorityOf, type Proposal, proposalOf } from './proposal.js';

const PENDING = `SELECT p.id FROM settings_changes s JOIN proposals p ON p.id = s.proposal_id
  WHERE s.applied_at IS NULL AND ($1::text[] IS NULL OR p.indices && $1)
  ORDER BY p.effective_date, p.closed_at`;

/** A definition's settings carry no dates, so an approved change waits here until its day. */
@Injectable()
export class SettingsChanges {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly definitions: Definitions,
    private readonly clock: Clock,
    liveDays: LiveDays,
  ) {
    liveDays.beforeDay.listen('settings-changes', (ids) => this.applyDue(ids));
  }

  /** The caller holds the batch lock alone. */
  async schedule(tx: Transaction, { id }: Proposal): Promise<void> {
    await tx.prisma.settingsChange.create({ data: { proposalId: id } });
    for (const proposal of await this.due(tx)) await this.apply(tx, proposal);
  }

  /** Writes the changes whose day has come into the definitions: all, or those of some indices. */
  async applyDue(ids?: readonly string[]): Promise<void> {
    if ((await this.due(this.database, ids)).length === 0) return;
    await this.database.transaction(async (tx) => {
      // As in a vote, so that no day is being published and no other process applies them too.
      await this.batches.holdAlone(tx);
      for (const proposal of await this.due(tx, ids)) await this.apply(tx, proposal);
    });
  }

  /** In the order of their days. */
  private async due(reader: Reader, ids?: readonly string[]): Promise<Proposal[]> {
    const due: Proposal[] = [];
    for (const { id } of await reader.query<{ id: number }>(PENDING, [ids ?? null])) {
      const proposal = proposalOf(
        await reader.prisma.proposal.findUniqueOrThrow({ where: { id } }),
      );
      if (await this.isDue(reader, proposal)) due.push(proposal);
    }
    return due;
  }

  /** It is due when the first of its indices needs it. */
  private async isDue(reader: Reader, proposal: Proposal): Promise<boolean> {
    const { effectiveDate, openedAt } = proposal;
    const indices = await this.liveIndicesOf(reader, proposal);
    const batch = await this.batches.latest(reader);
    for (const index of indices) {
      const calendar = await this.calculator.calendar(reader, index.definition, batch);
      if (dateAt(this.clock.now(), calendar.timeZone) < effectiveDate) continue;
      if (dateAt(openedAt.getTime(), calendar.timeZone) <= effectiveDate) return true;
      // A change that was dated in the past waits for an index that is catching up to reach its day.
      const last = required(await this.levels.latest(reader, index), 'a published level');
      if (effectiveDate <= calendar.next(last.date)) return true;
    }
    return indices.length === 0;
  }

  private async apply(tx: Transaction, proposal: Proposal): Promise<void> {
    const settings = required(proposal.terms.settings, 'the settings of a change');
    const documents = documentsWith(settings, await this.liveIndicesOf(tx, proposal));
    const { actor, reason } = authorityOf(proposal);
    if (documents.length > 0) await this.definitions.amend(tx, actor, documents, reason);
    const data = { appliedAt: this.clock.timestamp() };
    await tx.prisma.settingsChange.update({ where: { proposalId: proposal.id }, data });
  }

  private async liveIndicesOf(reader: Reader, { indices }: Proposal): Promise<Index[]> {
    return (await this.indices.getMany(reader, indices)).filter(({ status }) => status === 'live');
  }
}
