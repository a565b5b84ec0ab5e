import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Alerts } from '#cycle';
import { type Index, Indices } from '#indices';
import {
  Clock,
  ConflictError,
  Database,
  ForbiddenError,
  fromDateColumn,
  type Reader,
  type Rows,
  toDateColumn,
} from '#platform';
import { addMonths, type CalendarDate, compareText, dateAt, InputError, required } from '#values';
import { Committees } from './committees.js';

const MONTHS_BETWEEN = { yearly: 12, quarterly: 3 };

export interface NewReview {
  /** Today if absent. */
  readonly heldOn?: CalendarDate | undefined;
  readonly findings: string;
  /** A proposal that came of it. */
  readonly proposalId?: number | undefined;
}

/** The periodic reviews of each live index's methodology. Their days are those of UTC. */
@Injectable()
export class Reviews {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly committees: Committees,
    private readonly alerts: Alerts,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** A review is due a period after the last one, or after the launch. The soonest first. */
  async schedule(reader: Reader = this.database) {
    const all = await this.indices.withStatus(reader, 'live');
    const live = all.filter(({ definition }) => !definition.variantOf);
    const ids = live.map(({ id }) => id);
    const committees = await this.committees.idsOf(reader, ids);
    const rows = await reader.query<{ id: string; date: CalendarDate }>(
      'SELECT index_id AS id, max(held_on) AS date FROM methodology_reviews GROUP BY index_id',
    );
    const lastHeld = new Map(rows.map(({ id, date }) => [id, date]));
    const today = this.today();
    const items = live.map((index) => {
      const frequency = index.definition.governance.review;
      const lastHeldOn = lastHeld.get(index.id) ?? null;
      const dueOn = addMonths(lastHeldOn ?? launchDayOf(index), MONTHS_BETWEEN[frequency]);
      const committee = required(committees.get(index.id), 'a committee');
      return { index: index.id, committee, frequency, lastHeldOn, dueOn, isDue: dueOn <= today };
    });
    return items.sort((a, b) => compareText(a.dueOn, b.dueOn));
  }

  /** Keeps an alert open for each review that is due, and for no other. */
  alertDue(): Promise<void> {
    return this.database.transaction(async (tx) => {
      const due = (await this.schedule(tx)).filter(({ isDue }) => isDue);
      const kind = 'methodology-review' as const;
      const alerts = due.map(({ index, frequency, dueOn: date }) => {
        const message = `The ${frequency} review of the methodology of ${index} fell due on ${date}.`;
        return { index, kind, date, message };
      });
      await this.alerts.replace(tx, kind, alerts);
    });
  }

  /** Newest first. */
  async of(id: string) {
    const indexId = (await this.indices.get(this.database, id)).definition.family;
    const rows = await this.database.prisma.methodologyReview.findMany({
      where: { indexId },
      orderBy: [{ heldOn: 'desc' }, { id: 'desc' }],
    });
    return rows.map(reviewOf);
  }

  /** A family has one methodology, whose reviews are kept under the parent. */
  record(actor: Actor, id: string, review: NewReview) {
    const today = this.today();
    const { heldOn = today, findings, proposalId } = review;
    return this.database.transaction(async (tx) => {
      const indexId = (await this.indices.get(tx, id)).definition.family;
      const index = await this.indices.get(tx, indexId);
      if (index.status !== 'live') throw new ConflictError(`${indexId} is not live`);
      const { name, voters } = await this.committees.governing(tx, [indexId]);
      if (!voters.includes(actor)) throw new ForbiddenError(`you are not a member of ${name}`);
      if (heldOn > today || heldOn < launchDayOf(index)) {
        throw new InputError(`heldOn must be from the launch, ${launchDayOf(index)}, to today`);
      }
      const where = { id: proposalId, indices: { has: indexId } };
      if (proposalId !== undefined && (await tx.prisma.proposal.count({ where })) === 0) {
        throw new InputError(`there is no proposal ${proposalId} about ${indexId}`);
      }
      const dates = { heldOn: toDateColumn(heldOn), recordedAt: this.clock.timestamp() };
      const data = { indexId, findings, proposalId, actor, ...dates };
      const row = await tx.prisma.methodologyReview.create({ data });
      const subject = `index:${indexId}`;
      const details = { heldOn, findings, proposalId };
      this.audit.record(tx, { actor, action: 'methodology.reviewed', subject, details });
      tx.afterCommit(() => this.alertDue());
      return reviewOf(row);
    });
  }

  private today(): CalendarDate {
    return dateAt(this.clock.now(), 'UTC');
  }
}

function launchDayOf({ launchedAt }: Index): CalendarDate {
  return dateAt(required(launchedAt, 'a launched index').getTime(), 'UTC');
}

function reviewOf({ indexId, heldOn, recordedAt, ...row }: Rows.MethodologyReview) {
  const dates = { heldOn: fromDateColumn(heldOn), recordedAt: recordedAt.toISOString() };
  return { ...row, index: indexId, ...dates };
}
