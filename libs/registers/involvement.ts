import { Injectable } from '@nestjs/common';
import { type Actor, SYSTEM } from '#audit';
import { Explanations } from '#calculation';
import { type Index, Indices } from '#indices';
import { Database, NotFoundError } from '#platform';
import { type CalendarDate, InputError } from '#values';

/** What a complaint is about. */
export interface Matter {
  readonly index?: string | undefined;
  /** One day of that index. Without it, the whole of its life. */
  readonly date?: CalendarDate | undefined;
  readonly proposalId?: number | undefined;
}

/** $1 is an index's family, $2 a day or null, and $3 a proposal or null. */
const DECIDERS = `
  WITH decisions AS (
    SELECT id, proposers || correctors AS makers FROM proposals
    WHERE id = $3 OR (indices && $1 AND coalesce(effective_date = $2, true)))
  SELECT unnest(makers) AS actor FROM decisions
  UNION SELECT voter FROM votes WHERE proposal_id IN (SELECT id FROM decisions)
  UNION SELECT member FROM recusals WHERE proposal_id IN (SELECT id FROM decisions)
  UNION SELECT actor FROM carries WHERE index_id = ANY($1) AND coalesce(date = $2, true)
  UNION SELECT r.actor FROM level_releases r JOIN level_holds h ON h.id = r.hold_id
    WHERE h.index_id = ANY($1) AND coalesce(h.date = $2, true)
  UNION SELECT unnest(c.actors) FROM restatement_causes c JOIN restatements r ON r.id = c.restatement_id
    WHERE r.index_id = ANY($1) AND ($2 IS NULL OR $2 BETWEEN r.first_date AND r.last_date)
  UNION SELECT unnest(ARRAY[s.maker, s.closed_by]) FROM sign_offs s, jsonb_each_text(s.bears_on) b
    WHERE s.status IN ('approved', 'rejected') AND b.key = ANY($1) AND ($2 IS NULL OR b.value::date = $2)
  UNION SELECT actor FROM definitions WHERE index_id = ANY($1) AND $2 IS NULL`;

/** Finds in the records who had a hand in a matter. */
@Injectable()
export class Involvement {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly explanations: Explanations,
  ) {}

  /** Refuses a matter that does not exist. */
  async of({ index: id, date, proposalId }: Matter): Promise<Actor[]> {
    const family = await this.indices.families(this.database, id === undefined ? [] : [id]);
    const index = family.find((each) => each.id === id);
    if (id !== undefined && !index) throw new InputError(`there is no index ${id}`);
    if (date && !index) throw new InputError('a date needs the index whose day it is');
    if (proposalId && !(await this.database.prisma.proposal.count({ where: { id: proposalId } }))) {
      throw new InputError(`there is no proposal ${proposalId}`);
    }
    const values = [family.map((each) => each.id), date ?? null, proposalId ?? null];
    const deciders = await this.database.query<{ actor: Actor }>(DECIDERS, values);
    const suppliers = index && date ? await this.behindLevel(index, date) : [];
    return [...deciders.map(({ actor }) => actor), ...suppliers].filter((each) => each !== SYSTEM);
  }

  /** Whoever calculated a version of the day's level, or loaded one of its inputs. */
  private async behindLevel(index: Index, date: CalendarDate): Promise<Actor[]> {
    const latest = await this.explanations.explain(index, date).catch((error: unknown) => {
      // A complaint may be that there is no level.
      if (error instanceof NotFoundError) return undefined;
      throw error;
    });
    if (!latest) return [];
    const explanations = [latest];
    for (const { version } of latest.versions.filter((each) => each.version !== latest.version)) {
      explanations.push(await this.explanations.explain(index, date, version));
    }
    return explanations
      .flatMap(({ calculation, inputs }) => [calculation, ...inputs.batches])
      .map(({ actor }) => actor);
  }
}
