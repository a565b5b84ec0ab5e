import { Injectable } from '@nestjs/common';
import type { Reader } from '#platform';
import { type Restatement, Restatements, type Voted } from '#restatement';
import { Assessments, previewOf } from './assessments.js';
import { Committees } from './committees.js';

/** The restatements that a committee approved, from which another one follows. */
interface Origin {
  readonly approved: Restatement[];
  /** The corrections that no approved restatement accounts for on the way to them. */
  readonly batches: (number | null)[];
}

/** Says whether a vote on an upstream index has already decided the restatement of a dependant. */
@Injectable()
export class ChainVotes {
  constructor(
    private readonly restatements: Restatements,
    private readonly assessments: Assessments,
    private readonly committees: Committees,
  ) {}

  /**
   * The vote of the dependant's own committee, if that was on the same corrections and was shown the
   * very levels that would now be published.
   */
  async covering(reader: Reader, restatement: Restatement): Promise<Voted | undefined> {
    if (restatement.approvals.length > 0) return undefined;
    const { approved, batches } = await this.originOf(reader, restatement);
    const voted = approved[0]?.decision;
    if (!voted || approved.some(({ decision }) => decision?.proposalId !== voted.proposalId)) {
      return undefined;
    }
    const decided = new Set(approved.flatMap(({ causes }) => causes.map(({ batch }) => batch)));
    if (!batches.every((batch) => batch !== null && decided.has(batch))) return undefined;
    if (!(await this.wasShown(reader, restatement, Number(voted.proposalId)))) return undefined;
    const span = { restates: [restatement.index], from: restatement.from };
    const correctors = await this.assessments.correctorsOf(reader, span);
    return voted.voters.some((voter) => correctors.includes(voter)) ? undefined : voted;
  }

  /** The chain may pass through indices whose own policies restated them with no vote. */
  private async originOf(reader: Reader, restatement: Restatement): Promise<Origin> {
    const origin: Origin = { approved: [], batches: [] };
    const seen = new Set<number>();
    const undecided = [restatement];
    for (const { causes } of undecided) {
      for (const { upstreamId, batch } of causes) {
        if (upstreamId === null) origin.batches.push(batch);
        if (upstreamId === null || seen.has(upstreamId)) continue;
        seen.add(upstreamId);
        const upstream = await this.restatements.get(reader, upstreamId);
        if (upstream.decision?.decision === 'approved') origin.approved.push(upstream);
        if (!upstream.decision || upstream.causes.some((cause) => cause.upstreamId !== null)) {
          undecided.push(upstream);
        }
      }
    }
    return origin;
  }

  private async wasShown(reader: Reader, { id, index }: Restatement, proposalId: number) {
    const proposal = await reader.prisma.proposal.findUnique({ where: { id: proposalId } });
    const committee = (await this.committees.idsOf(reader, [index])).get(index);
    if (proposal?.committeeId !== committee) return false;
    const stored = await this.assessments.latest(reader, proposalId);
    const impact = stored && previewOf(stored).indices.find((each) => each.index === index);
    if (!impact) return false;
    const shown = new Map(impact.levels.map((day) => [day.date, day]));
    // A day that has been published since the vote only carries the same correction on.
    const lastShown = impact.levels.findLast(({ isPublished }) => isPublished)?.date ?? '';
    const days = await this.restatements.days(reader, id);
    return days.every(
      ({ date, recalculated }) => date > lastShown || shown.get(date)?.after === recalculated,
    );
  }
}
