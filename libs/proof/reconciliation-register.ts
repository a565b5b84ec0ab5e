import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { type Reconciliation, sourceOf } from '#formats';
import {
  Clock,
  Database,
  NotFoundError,
  numberAfter,
  pageOf,
  type PageRequest,
  type Rows,
  sha256,
} from '#platform';
import { type ReconciliationRequest, Reconciliations } from './reconciliations.js';

interface AgentFile {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Keeps each reconciliation with the agent's file and all that it found. */
@Injectable()
export class ReconciliationRegister {
  constructor(
    private readonly database: Database,
    private readonly reconciliations: Reconciliations,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async reconcile(actor: Actor, { name, bytes }: AgentFile, request: ReconciliationRequest) {
    const { indices, ...result } = await this.reconciliations.compare(
      sourceOf(name, bytes),
      request,
    );
    const details = {
      name,
      sha256: sha256(bytes),
      toleranceBps: request.toleranceBps ?? '0',
      agrees: result.agrees,
      compared: result.compared,
      breakCount: result.breaks.filter(({ isOverTolerance }) => isOverTolerance).length,
      missingCount: result.missing.length,
    };
    const data = {
      ...details,
      file: new Uint8Array(bytes),
      indices,
      asOf: request.asOf === undefined ? null : new Date(request.asOf),
      result: JSON.stringify(result),
      actor,
      reconciledAt: this.clock.timestamp(),
    };
    return this.database.transaction(async (tx) => {
      const { id } = await tx.prisma.reconciliation.create({ data, select: { id: true } });
      const subject = `reconciliation:${id}`;
      this.audit.record(tx, { actor, action: 'reconciliation.recorded', subject, details });
      return { id, ...result };
    });
  }

  /** Newest first. */
  async list(query: PageRequest & { readonly index?: string }) {
    const indices = query.index === undefined ? undefined : { has: query.index };
    const read = (take: number) =>
      this.database.prisma.reconciliation.findMany({
        where: { indices, id: { lt: numberAfter(query) } },
        omit: { file: true, result: true },
        orderBy: { id: 'desc' },
        take,
      });
    const { items, next } = await pageOf(query, read, ({ id }) => id);
    return { items: items.map(summaryOf), next };
  }

  async get(id: number) {
    const query = { where: { id }, omit: { file: true } } as const;
    const { result, ...row } = found(
      id,
      await this.database.prisma.reconciliation.findUnique(query),
    );
    return { ...summaryOf(row), ...(JSON.parse(result) as Reconciliation) };
  }

  async file(id: number): Promise<AgentFile> {
    const query = { where: { id }, select: { name: true, file: true } } as const;
    const { name, file } = found(id, await this.database.prisma.reconciliation.findUnique(query));
    return { name, bytes: Buffer.from(file) };
  }
}

function found<Row>(id: number, row: Row | null): Row {
  if (row === null) throw new NotFoundError(`there is no reconciliation ${id}`);
  return row;
}

function summaryOf(row: Omit<Rows.Reconciliation, 'file' | 'result'>) {
  return {
    ...row,
    toleranceBps: row.toleranceBps.toFixed(),
    asOf: row.asOf?.toISOString() ?? null,
    reconciledAt: row.reconciledAt.toISOString(),
  };
}
