import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import {
  Clock,
  ConflictError,
  Database,
  ForbiddenError,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Rows,
} from '#platform';
import { InputError } from '#values';

export const CONFLICT_STATUSES = ['active', 'ended'] as const;
export type ConflictStatus = (typeof CONFLICT_STATUSES)[number];

export interface Declaration {
  readonly description: string;
  /** None if it may bear on any index. */
  readonly indices?: readonly string[] | undefined;
}

export interface ConflictQuery extends PageRequest {
  readonly status?: ConflictStatus;
  /** Only those that may bear on one of these, or on its family. */
  readonly indices?: readonly string[];
}

/** The register of conflicts of interest. People declare and end their own, and none is removed. */
@Injectable()
export class Conflicts {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Newest first. */
  async list(query: ConflictQuery) {
    const where = {
      id: { lt: numberAfter(query) },
      endedAt: query.status && (query.status === 'active' ? null : { not: null }),
      OR: query.indices && (await this.bearingOn(query.indices)),
    };
    const read = (take: number) =>
      this.database.prisma.conflict.findMany({ where, orderBy: { id: 'desc' }, take });
    const { items, next } = await pageOf(query, read, ({ id }) => id);
    return { items: items.map(conflictOf), next };
  }

  declare(member: Actor, declaration: Declaration) {
    const indices = [...new Set(declaration.indices)].sort();
    return this.database.transaction(async (tx) => {
      const known = new Set((await this.indices.getMany(tx, indices)).map(({ id }) => id));
      const unknown = indices.find((id) => !known.has(id));
      if (unknown !== undefined) throw new InputError(`there is no index ${unknown}`);
      const details = { description: declaration.description, indices };
      const data = { ...details, member, declaredAt: this.clock.timestamp() };
      const row = await tx.prisma.conflict.create({ data });
      const subject = `conflict:${row.id}`;
      this.audit.record(tx, { actor: member, action: 'conflict.declared', subject, details });
      return conflictOf(row);
    });
  }

  end(actor: Actor, id: number, reason: string) {
    return this.database.transaction(async (tx) => {
      await tx.query('SELECT FROM conflicts WHERE id = $1 FOR NO KEY UPDATE', [id]);
      const row = await tx.prisma.conflict.findUnique({ where: { id } });
      if (!row) throw new NotFoundError(`there is no conflict of interest ${id}`);
      if (row.member !== actor) {
        throw new ForbiddenError(`only ${row.member}, who declared it, can say that it has ended`);
      }
      if (row.endedAt) throw new ConflictError(`conflict of interest ${id} has already ended`);
      const subject = `conflict:${id}`;
      this.audit.record(tx, { actor, action: 'conflict.ended', subject, details: { reason } });
      const data = { endedAt: this.clock.timestamp(), endReason: reason };
      return conflictOf(await tx.prisma.conflict.update({ where: { id }, data }));
    });
  }

  private async bearingOn(ids: readonly string[]) {
    const family = (await this.indices.families(this.database, ids)).map(({ id }) => id);
    return [{ indices: { isEmpty: true } }, { indices: { hasSome: family } }];
  }
}

function conflictOf(row: Rows.Conflict) {
  const status: ConflictStatus = row.endedAt ? 'ended' : 'active';
  const declaredAt = row.declaredAt.toISOString();
  return { ...row, status, declaredAt, endedAt: row.endedAt?.toISOString() ?? null };
}
