import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import type { MissingInput } from '#engines';
import {
  Clock,
  Database,
  fromDateColumn,
  numberAfter,
  pageOf,
  type PageRequest,
  type Reader,
  type Rows,
  toDateColumn,
  type Transaction,
} from '#platform';
import type { CalendarDate } from '#values';

/** Permission to publish one day of one index without these inputs, and no others. */
export interface Carry {
  readonly id: number;
  readonly index: string;
  readonly date: CalendarDate;
  readonly gaps: readonly MissingInput[];
  /** An operator, or `SYSTEM` where the definition or a declared disruption carries at the cut-off. */
  readonly actor: Actor;
  readonly reason: string;
  readonly decidedAt: string;
}

/** The append-only record of what was carried, and who allowed it. Callers write the audit entry. */
@Injectable()
export class Carries {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async add(tx: Transaction, carry: Omit<Carry, 'id' | 'decidedAt'>): Promise<Carry> {
    const { index, date, gaps, actor, reason } = carry;
    const data = { indexId: index, date: toDateColumn(date), gaps: [...gaps], actor, reason };
    const decidedAt = this.clock.timestamp();
    return carryOf(await tx.prisma.carry.create({ data: { ...data, decidedAt } }));
  }

  /** Oldest first. */
  async on(reader: Reader, indexIds: string[], date: CalendarDate): Promise<Carry[]> {
    const where = { indexId: { in: indexIds }, date: toDateColumn(date) };
    return (await reader.prisma.carry.findMany({ where, orderBy: { id: 'asc' } })).map(carryOf);
  }

  /** Newest first. */
  list(query: PageRequest & { index?: string; date?: CalendarDate }) {
    const date = query.date && toDateColumn(query.date);
    const where = { indexId: query.index, date, id: { lt: numberAfter(query) } };
    const { carry } = this.database.prisma;
    const read = async (take: number) =>
      (await carry.findMany({ where, orderBy: { id: 'desc' }, take })).map(carryOf);
    return pageOf(query, read, ({ id }) => id);
  }
}

function carryOf({ id, indexId, date, gaps, actor, reason, decidedAt }: Rows.Carry): Carry {
  return {
    id,
    index: indexId,
    date: fromDateColumn(date),
    actor,
    reason,
    gaps: gaps as unknown as MissingInput[],
    decidedAt: decidedAt.toISOString(),
  };
}
